// Regrouping PSO, after Evers and Ben Ghalia (2009). Basic PSO runs in a region of widths W until
// every particle is within ε ‖W‖ of g. The swarm is then scattered round g in a new region:
//
//   W ← min(box's width, (1.2 / ε) · the furthest that a particle is from g along that axis)

import type { Pausable } from '../../../core/task.ts';
import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { clamp, distance } from '../../../core/math/vectors.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real, whole } from '../../../core/settings/valueTypes.ts';
import { confine } from '../../../core/motion.ts';
import { rowOf } from '../../../core/population.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';
import { launchSpeeds, relaunch } from './shared/relaunch.ts';

const ENLARGEMENT = 1.2;
/** As a fraction of the box's width. A region of no width could never grow again. */
const MIN_WIDTH = 1e-12;
/** In widths of the region: as good as no cap, yet safe from overflow. */
const MAX_CAP = 1e30;

interface Grouping {
  centre: Float64Array;
  widths: Float64Array;
  /** The count of evaluations when it began. */
  since: number;
  regroupings: number;
}

/** The velocity cap is a fraction of the region here, not of the box. */
function fitCap(swarm: Swarm, { widths }: Grouping): void {
  const share = Math.min(swarm.settings.vmax ?? Infinity, MAX_CAP);
  swarm.setSpeedCap((d) => share * widths[d]);
}

/** The greatest distance of a particle from g, as a fraction of the region's diagonal. */
function swarmRadius(swarm: Swarm, { widths }: Grouping): number {
  const { state } = swarm;
  const g = rowOf(swarm, state.bestPosition, state.leader);
  let radius = 0;
  for (let i = 0; i < swarm.size; i++) {
    radius = Math.max(radius, distance(rowOf(swarm, state.position, i), g));
  }
  return radius / distance(widths, new Float64Array(widths.length));
}

function* regroup(swarm: Swarm, grouping: Grouping, threshold: number): Pausable<void> {
  const { state, size, dimensions, landscape, random } = swarm;
  const centre = rowOf(swarm, state.bestPosition, state.leader).slice();
  const furthest = new Float64Array(dimensions);
  for (let i = 0; i < size; i++) {
    for (let d = 0, k = i * dimensions; d < dimensions; d++, k++) {
      furthest[d] = Math.max(furthest[d], Math.abs(state.position[k] - centre[d]));
    }
    yield;
  }
  const widths = furthest.map((gap, d) => {
    const boxWidth = landscape.width(d);
    return clamp((ENLARGEMENT / threshold) * gap, MIN_WIDTH * boxWidth, boxWidth);
  });
  Object.assign(grouping, { centre, widths, since: state.evaluations });
  grouping.regroupings++;
  fitCap(swarm, grouping);
  const speeds = launchSpeeds(swarm);
  for (let i = 0; i < size; i++) {
    const point = centre.map((g, d) => g + (random.next() - 0.5) * widths[d]);
    relaunch(swarm, i, confine(swarm, point), speeds);
    yield;
  }
}

export const regrouping = defineAlgorithm({
  id: 'regrouping',
  name: msg('Regrouping PSO'),
  family: 'stagnation',
  settings: {
    ...coefficientSettings,
    regroupRadius: setting({
      label: msg('Regroup below'),
      symbol: 'ε',
      role: 'chance',
      help: msg(
        'It regroups when all are this near the best, as a fraction of the region’s diagonal.',
      ),
      type: real(1e-12, 1),
      default: 1.1e-4,
      live: true,
    }),
    regroupEvaluations: setting({
      label: msg('Regroup at the latest'),
      help: msg('It also regroups after this many evaluations in one region.'),
      type: whole(1, 1e12),
      default: 100_000,
      live: true,
    }),
  },
  without: {
    topology: msg('It must be left out with {part}, because it regroups round one shared best.'),
    vmaxLength: msg('It must be left out with {part}, because its cap shrinks with the region.'),
  },
  defaults: () => ({ vmax: 0.5 }),
  peakEvaluationsPerTurn: () => 2,
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  start: ({ landscape }): Grouping => ({
    centre: landscape.lower.map((lower, d) => lower + landscape.width(d) / 2),
    widths: landscape.lower.map((_, d) => landscape.width(d)),
    since: 0,
    regroupings: 0,
  }),
  rules(swarm, settings, grouping) {
    const { regroupRadius, regroupEvaluations } = settings;
    fitCap(swarm, grouping);
    return {
      steer: velocityRule(swarm, coefficientsNow(swarm, settings)),
      *after() {
        const isDue =
          swarmRadius(swarm, grouping) <= regroupRadius ||
          swarm.state.evaluations - grouping.since >= regroupEvaluations;
        if (isDue && swarm.canEvaluate()) yield* regroup(swarm, grouping, regroupRadius);
      },
    };
  },
  legend: [{ shape: 'box', role: 'chance', name: msg('last regrouping') }],
  display(swarm, _, grouping) {
    const { centre, widths, regroupings } = grouping;
    const [from, to] = [-0.5, 0.5].map((side) => centre.map((g, d) => g + side * widths[d]));
    return {
      caption: msg('Radius {radius}, regroupings {regroupings}', {
        radius: swarmRadius(swarm, grouping).toPrecision(2),
        regroupings,
      }),
      marks: regroupings
        ? [{ shape: 'box', role: 'chance', from, to, label: msg('regrouped in') }]
        : [],
    };
  },
});

export const card: Card = {
  id: 'regrouping',
  idea: msg(
    'A swarm that has shrunk to a point has nothing more to find, so it is scattered afresh round its best. The new region is widest along the axes on which the particles still disagreed most.',
  ),
  source: msg('after Evers and Ben Ghalia 2009'),
  fidelity: msg(
    'The trigger, the region and the velocity cap, which is a fraction of the region, follow Evers’s toolbox. That memories are erased, and the limit of 100,000 evaluations, are recalled. The swarm’s best is kept by letting the leader keep its memory.',
  ),
  drawn: msg(
    'The region of the last regrouping. The caption gives the swarm’s radius, to compare with ε.',
  ),
  scene: {
    problem: 'rastrigin',
    particles: 8,
    startLower: 3.8,
    startUpper: 4.2,
    startVelocity: 'zero',
    regroupRadius: 0.01,
    speed: 15,
  },
  watch: msg(
    'The swarm starts in a poor hollow, which basic PSO would not leave. Each time that it has gathered, it is scattered in a new box round its best, and so it finds deeper hollows.',
  ),
};
