import { measureBias } from '../../../src/experiments/compare/bias.ts';
import { repeatRuns } from '../../../src/experiments/compare/repeatRuns.ts';
import { seedsFrom, withBudget } from '../../../src/experiments/job.ts';
import { sweep } from '../../../src/experiments/tune/sweep.ts';
import { stabilityOutlines } from '../../../src/render/charts/stabilityOutlines.ts';
import { forwards, planWith } from '../../experiments/support.ts';

const swarms = (settings, key, values) =>
  values.map((name) => ({ name, settings: withBudget({ ...settings, [key]: name }, 900) }));

export const comparison = () =>
  repeatRuns(
    swarms({ problem: 'sphere' }, 'topology', ['global', 'ring']),
    seedsFrom(1, 9),
    1e-4,
    forwards,
  );

export const bias = () =>
  measureBias(
    swarms({ problem: 'rastrigin', particles: 10 }, 'algorithm', ['basic', 'spso-2011']),
    seedsFrom(1, 5),
    forwards,
  );

export async function mapPicture(run = forwards) {
  const [across, up] = planWith().axes;
  const [trial] = planWith().trials;
  const plan = planWith({
    axes: [{ ...across, from: -1, to: 1.2 }, up],
    trials: [{ ...trial, settings: { ...trial.settings, maxEvaluations: 400 } }],
  });
  return {
    plan,
    map: await sweep(plan, 8, run, () => {}),
    outlines: stabilityOutlines(plan, { omega: 0.7, phiP: 1.5, phiG: 1.5 }),
    present: [(0.7 + 1) / 2.2, 1.5 / 4],
    tries: [
      { point: [0.2, 0.7], cost: 2, isRecord: true },
      { point: [0.9, 0.9], cost: 3, isRecord: false },
      { point: [0.6, 0.3], cost: 1, isRecord: true },
    ],
    cursor: null,
  };
}
