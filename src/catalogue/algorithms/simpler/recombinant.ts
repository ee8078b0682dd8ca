// Recombinant PSO (PSO-DR), after Bratton and Blackwell (2008). For each coordinate, a coin takes
// r from the best of the left or the right neighbour on a ring. Nothing else is random.
//
//   v ← ω v + φr (r − x) + φg (g − x)

import { msg, verbatim } from '../../../locales/message.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { choice, orWord, real } from '../../../core/settings/valueTypes.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { INERTIA, piece } from '../terms.ts';

/** φ is φr + φg, of which φg has `socialShare`. */
const MODELS = {
  1: { omega: 0.5, phi: 2, socialShare: 0.5 },
  2: { omega: 0, phi: 1.6, socialShare: 0.5 },
  3: { omega: 0, phi: 1.2, socialShare: 0 },
};

type Weights = Record<'omega' | 'phiR' | 'phiG', number>;

function weightsOf(model: `${keyof typeof MODELS}`, pull: number | null): Weights {
  const { omega, phi, socialShare } = MODELS[model];
  const sum = pull ?? phi;
  return { omega, phiR: sum * (1 - socialShare), phiG: sum * socialShare };
}

export const recombinant = defineAlgorithm({
  id: 'recombinant',
  name: msg('Recombinant PSO'),
  family: 'simpler',
  settings: {
    recombinantModel: setting({
      label: msg('Model'),
      role: 'chance',
      help: msg('Each model drops one more term of the rule.'),
      type: choice([
        { id: '1', name: msg('1: all three terms') },
        { id: '2', name: msg('2: no inertia') },
        { id: '3', name: msg('3: only the pull to r') },
      ]),
      default: '1',
      live: true,
    }),
    recombinantPull: setting({
      label: msg('Total pull'),
      symbol: 'φ',
      help: msg('The sum of the pulls; auto is 2, 1.6 or 1.2, by model.'),
      type: orWord(
        real(0, 10),
        'auto',
        null,
        msg('It must be a number from {from} to {to}, or auto.'),
      ),
      default: null,
      live: true,
    }),
  },
  without: {
    topology: msg('It must be left out with {part}, because it recombines neighbours on a ring.'),
  },
  minParticles: 3,
  defaults: () => ({ particles: 50, topology: 'ring', walls: 'fly' }) as const,
  equation: [
    'v ← ',
    piece('inertia', 'ω v'),
    ' + ',
    piece('chance', 'φ_r (r − x)'),
    ' + ',
    piece('social', 'φ_g (g − x)'),
  ],
  terms: [
    INERTIA,
    {
      id: 'chance',
      role: 'chance',
      notation: 'φ_r (r − x)',
      point: { symbol: 'r', name: msg('recombinant') },
    },
    { id: 'social', role: 'social', notation: 'φ_g (g − x)', uses: ['g'], pullsTowards: 'g' },
  ],
  rules(swarm, { recombinantModel, recombinantPull }) {
    const { omega, phiR, phiG } = weightsOf(recombinantModel, recombinantPull);
    const { state, size, dimensions, random, trace } = swarm;
    const { position: x, velocity: v, bestPosition: p } = state;
    const coins = new Float64Array(dimensions);
    return {
      steer(particle) {
        const left = ((particle + size - 1) % size) * dimensions;
        const right = ((particle + 1) % size) * dimensions;
        const guide = swarm.guide(particle) * dimensions;
        random.fill(coins);
        for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
          // A branch on a coin would be mispredicted half of the time.
          const r = p[right + (left - right) * +(coins[d] < 0.5) + d];
          const inertia = omega * v[k];
          const chance = phiR * (r - x[k]);
          const social = phiG * (p[guide + d] - x[k]);
          v[k] = inertia + chance + social;
          trace?.push({
            r,
            left: p[left + d],
            right: p[right + d],
            chance,
            ...(omega > 0 && { inertia }),
            ...(phiG > 0 && { social }),
          });
        }
      },
    };
  },
  legend: [
    { shape: 'box', role: 'chance', name: msg('between two bests') },
    { shape: 'point', role: 'chance', name: msg('their mixture') },
  ],
  display(_, { recombinantModel, recombinantPull }) {
    const { omega, phiR, phiG } = weightsOf(recombinantModel, recombinantPull);
    return { caption: verbatim(`ω = ${omega}, φr = ${phiR}, φg = ${phiG}`) };
  },
  moveMarks({ trace }) {
    const [from, to, at] = ['left', 'right', 'r'].map((key) => trace.map((entry) => entry[key]));
    return [
      { shape: 'box', role: 'chance', from, to },
      { shape: 'point', role: 'chance', at, label: verbatim('r') },
    ];
  },
});

export const card: Card = {
  id: 'recombinant',
  idea: msg(
    'In place of its own best, a particle follows a point r whose coordinates are taken, by the toss of a coin, from the bests of its two neighbours. That is randomness enough: the random multipliers can go, then the inertia, and then even the pull to g.',
  ),
  source: msg('after Bratton and Blackwell 2008'),
  fidelity: msg(
    'The idea is confirmed by the paper’s abstract. The three models’ formulas and values are recalled, and have not been checked against the paper or its results.',
  ),
  drawn: msg(
    'For the selected particle, or else the first, the box that its two neighbours’ bests span, and the corner r that the coins chose.',
  ),
  scene: {
    problem: 'sphere',
    particles: 12,
    startVelocity: 'zero',
    inspect: 0,
    panel: 'inspector',
    speed: 1,
  },
  watch: msg(
    'The point r hops among the corners of the box, and the table holds no other random number. Model 3 keeps only the arrow towards r.',
  ),
};
