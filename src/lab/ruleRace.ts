import { DEFAULT_PAGE } from '../scene/pageSettings.ts';
import { sceneOf, type Scene } from '../scene/scene.ts';
import { withoutUndefined } from '../scene/settings/resolve.ts';
import type { Lab } from './Lab.ts';
import { prefersReducedMotion } from './Player.ts';
import { withChanceRestored } from './starts.ts';

/** A race is given this many evaluations for each dimension, unless the run has a limit of its own. */
const EVALUATIONS_PER_DIMENSION = 1000;
const MAX_RACE_BUDGET = 100_000;

/** The rule against basic PSO with the usual coefficients. All else is the same for both. */
export function raceScene(lab: Lab, labels: { own: string; standard: string }): Scene {
  const {
    algorithm: _,
    omega,
    phiP,
    phiG,
    omegaEnd,
    randomness,
    ...shared
  } = withChanceRestored(lab);
  const { rule, dimensions, maxEvaluations } = lab.run.engine.settings;
  const usualBudget = Math.max(DEFAULT_PAGE.budget, EVALUATIONS_PER_DIMENSION * dimensions);
  const own = withoutUndefined({ rule, omega, phiP, phiG, omegaEnd, randomness });
  return sceneOf({
    ...withoutUndefined({ ...shared, rule: undefined }),
    swarms: [{ ...own, label: labels.own }, { label: labels.standard }],
    budget: Math.min(Math.max(10, maxEvaluations ?? usualBudget), MAX_RACE_BUDGET),
    autorun: true,
    autoplay: !prefersReducedMotion(),
  });
}
