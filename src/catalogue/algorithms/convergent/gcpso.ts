// Guaranteed Convergence PSO: van den Bergh and Engelbrecht (2002). The leader alone leaves the
// basic rule, and searches a box round g. With u uniform in ±1 for each coordinate:
//
//   v ← ω v + (g − x) + ρ u
//
// ρ doubles during a long run of successes, and halves during a long run of failures.

import { isBetter } from '../../../core/isBetter.ts';
import { msg, verbatim } from '../../../locales/message.ts';
import { clamp } from '../../../core/math/vectors.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real, whole } from '../../../core/settings/valueTypes.ts';
import { rowOf } from '../../../core/population.ts';
import { coefficientSettings, coefficientsNow, inertiaNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_TERMS, piece } from '../terms.ts';

/** A radius of 0 could never double. */
const MIN_RADIUS = 1e-100;

interface Search {
  /** ρ, as a fraction of the box's width. */
  radius: number;
  successes: number;
  failures: number;
}

export const gcpso = defineAlgorithm({
  id: 'gcpso',
  name: msg('Guaranteed Convergence PSO'),
  family: 'convergent',
  settings: {
    ...coefficientSettings,
    leaderRadius: setting({
      label: msg('First search radius'),
      symbol: 'ρ',
      help: msg('How far the leader searches at first, as a fraction of the box’s width.'),
      type: real(MIN_RADIUS, 1),
      default: 0.05,
      live: false,
    }),
    successesToGrow: setting({
      label: msg('Successes to grow'),
      help: msg('ρ doubles once the best has improved in more than this many iterations in a row.'),
      type: whole(0, 1000),
      default: 15,
      live: true,
    }),
    failuresToShrink: setting({
      label: msg('Failures to shrink'),
      help: msg('ρ halves once the best has stood still for more than this many iterations.'),
      type: whole(0, 1000),
      default: 5,
      live: true,
    }),
  },
  without: {
    topology: msg('It must be left out with {part}, because it has one leader, whom all hear.'),
  },
  equation: {
    sentence: msg('leader: {rule}'),
    parts: {
      rule: [
        'v ← ',
        piece('inertia', 'ω v'),
        ' + ',
        piece('social', '(g − x)'),
        ' + ',
        piece('chance', 'ρ u'),
      ],
    },
  },
  terms: [
    ...BASIC_TERMS,
    { id: 'home', role: 'social', notation: 'g − x', uses: ['g'] },
    { id: 'chance', role: 'chance', notation: 'ρ u', factor: 'u' },
  ],
  start: (_, { leaderRadius }): Search => ({ radius: leaderRadius, successes: 0, failures: 0 }),
  rules(swarm, settings, search) {
    const { state, dimensions, landscape, random, trace } = swarm;
    const { position: x, velocity: v, bestPosition: p, bestCost } = state;
    const coefficients = coefficientsNow(swarm, settings);
    const follow = velocityRule(swarm, coefficients);
    const bestBefore = bestCost[state.leader];
    return {
      steer(particle) {
        if (particle !== state.leader) return follow(particle);
        for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
          const u = 1 - 2 * random.next();
          const inertia = coefficients.omega * v[k];
          const home = p[k] - x[k];
          const chance = search.radius * landscape.width(d) * u;
          v[k] = inertia + home + chance;
          trace?.push({ u, inertia, home, chance });
        }
      },
      after() {
        const succeeded = isBetter(bestCost[state.leader], bestBefore);
        search.successes = succeeded ? search.successes + 1 : 0;
        search.failures = succeeded ? 0 : search.failures + 1;
        if (search.successes > settings.successesToGrow) search.radius *= 2;
        if (search.failures > settings.failuresToShrink) search.radius /= 2;
        search.radius = clamp(search.radius, MIN_RADIUS, 1);
      },
    };
  },
  legend: [{ shape: 'box', role: 'chance', name: msg('where the leader aims') }],
  display(swarm, settings, { radius, successes, failures }) {
    const { state, landscape } = swarm;
    const v = rowOf(swarm, state.velocity, state.leader);
    const omega = inertiaNow(swarm, settings);
    const [from, to] = [-radius, radius].map((side) =>
      rowOf(swarm, state.bestPosition, state.leader).map(
        (g, d) => g + omega * v[d] + side * landscape.width(d),
      ),
    );
    return {
      caption: failures
        ? msg('Failures in a row: {failures}', { failures })
        : msg('Successes in a row: {successes}', { successes }),
      marks: [{ shape: 'box', role: 'chance', from, to, label: verbatim('± ρ') }],
      groups: new Uint8Array(swarm.size).fill(1, state.leader, state.leader + 1),
      groupNames: [msg('follower'), msg('leader')],
    };
  },
});

export const card: Card = {
  id: 'gcpso',
  idea: msg(
    'In basic PSO the leader has x = p = g, so it can come to rest on a slope, and the swarm with it. Here the leader instead tries random points round the best, in a box that grows with success and shrinks with failure, while the others follow the basic rule.',
  ),
  source: msg('after van den Bergh and Engelbrecht 2002'),
  fidelity: msg(
    'The leader’s rule and the limits of 15 and 5 are those of the CIlib library. ρ starts at a fraction of the box’s width, not at 1, and never outgrows the box. That a success is an iteration in which the swarm’s best improves is recalled from the paper. The guarantee is of a local minimum only.',
  ),
  drawn: msg('The leader, and the box that it will aim into: ± ρ round g + ω v.'),
  scene: {
    problem: 'sphere',
    particles: 2,
    startLower: 70,
    startUpper: 70,
    startVelocity: 'zero',
    leaderRadius: 0.02,
    speed: 4,
  },
  watch: msg(
    'Two particles start at rest on one point of the slope. Basic PSO would never move; this leader feels its way down, and its box shrinks once it stops finding better points.',
  ),
};
