// Many Optimizing Liaisons: Pedersen and Chipperfield (2010). Each turn goes to a particle picked
// at random, and one number r serves all its coordinates:
//
//   v ← ω v + φg r (g − x)

import { msg } from '../../../locales/message.ts';
import { because } from '../../../core/settings/part.ts';
import { coefficientSettings, randomness } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { INERTIA, SOCIAL, piece } from '../terms.ts';

/** Pedersen's tuned values, each for problems of up to so many dimensions. */
const TUNED: [dimensions: number, particles: number, omega: number, phiG: number][] = [
  [2, 23, -0.3328, 2.8446],
  [5, 50, -0.3085, 2.0273],
  [10, 60, -0.27, 2.9708],
  [Infinity, 198, -0.2723, 3.8283],
];

export const mol = defineAlgorithm({
  id: 'mol',
  name: msg('Many Optimizing Liaisons'),
  family: 'simpler',
  // `randomness` is fixed, but declared so that the plot draws the right region of reach.
  settings: { omega: coefficientSettings.omega, phiG: coefficientSettings.phiG, randomness },
  without: {
    ...because(
      msg('It must be left out with {part}, because each in turn follows one shared best.'),
      'topology',
      'update',
      'reevaluate',
    ),
    randomness: msg('It must be left out with {part}, because it draws one number for each move.'),
  },
  hasMemory: false,
  defaults(dimensions) {
    const [, particles, omega, phiG] = TUNED.find(([most]) => dimensions <= most)!;
    return { particles, omega, phiG, randomness: 'per-vector', walls: 'hold', vmax: 1 } as const;
  },
  equation: ['v ← ', piece('inertia', 'ω v'), ' + ', piece('social', 'φ_g r_g (g − x)')],
  terms: [INERTIA, SOCIAL],
  rules: (swarm, { omega, phiG }) => ({
    order: new Int32Array(swarm.size).map(() => swarm.random.below(swarm.size)),
    steer: velocityRule(swarm, { omega, phiP: 0, phiG }, true),
  }),
  coefficients: (_, { omega, phiG }) => ({ omega, phiP: 0, phiG }),
  legend: [
    { shape: 'line', role: 'social', name: msg('where one can aim') },
    { shape: 'point', role: 'inertia', name: msg('by inertia alone') },
  ],
  moveMarks({ position: x, guideBest: { position: g }, trace }, { phiG }) {
    const from = x.map((_, d) => x[d] + trace[d].inertia);
    const to = x.map((_, d) => from[d] + phiG * (g[d] - x[d]));
    return [
      { shape: 'line', role: 'social', from, to, label: msg('aims along this line') },
      { shape: 'point', role: 'inertia', at: from },
    ];
  },
});

export const card: Card = {
  id: 'mol',
  idea: msg(
    'Take away the pull to the own best, and with it each particle’s memory, and give every turn to a particle picked at random. With its three parameters tuned, what is left does about as well as tuned PSO.',
  ),
  source: msg('Pedersen and Chipperfield 2010'),
  fidelity: msg(
    'The rule of Pedersen’s SwarmOps library, walls and cap included. The defaults are the values that he tuned for short runs in 2, 5, 10 and 30 dimensions. An iteration here is as many turns as there are particles.',
  ),
  drawn: msg(
    'The line along which the selected particle, or else the first to move, can aim. It starts where inertia alone would take it.',
  ),
  scene: { problem: 'rastrigin', speed: 1 },
  watch: msg(
    'In each iteration about a third of the particles get no turn and stand still. The tuned inertia is negative, so the others zigzag; these values even lie just outside the stable region.',
  ),
};
