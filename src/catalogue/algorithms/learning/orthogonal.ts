// Orthogonal learning PSO: Zhan, Zhang, Li and Shi (2011).
//
//   v ← ω v + c r (o − x),  where each coordinate of o is that of p or of g, chosen by experiment

import { isBetter } from '../../../core/isBetter.ts';
import type { Pausable } from '../../../core/task.ts';
import { msg, verbatim } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { emptyVectors } from '../../../core/math/vectors.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real, whole } from '../../../core/settings/valueTypes.ts';
import { remember } from '../../../core/memories.ts';
import { rowOf } from '../../../core/population.ts';
import { coefficientSettings, inertiaNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { INERTIA, piece } from '../terms.ts';
import { traced } from './shared/traced.ts';

/** How o is mixed. It names the personal bests without copying them, so that o follows their improvements. */
interface Recipe {
  /** For each coordinate, 0 for p and 1 for the other memory. */
  readonly levels: Uint8Array;
  /** The owner of the other memory: its guide at the time, or anyone else if that was itself. */
  readonly partner: number;
  idle: number;
}

/** Fills in a row of the two-level orthogonal array: column j holds the parity of the bits of row AND j. */
export function orthogonalRow(row: number, levels: Uint8Array): Uint8Array {
  for (let j = 1; j <= levels.length; j++) {
    // Column j is the sum of two earlier ones: that of its lowest bit, and that of its other bits.
    const rest = j & (j - 1);
    levels[j - 1] = +((row & (j - rest)) > 0) ^ (rest > 0 ? levels[rest - 1] : 0);
  }
  return levels;
}

/** Measures one mixture of two points, and adds its cost to the sum of each coordinate's level. */
function measureMixture(
  swarm: Swarm,
  pair: Float64Array[],
  levels: Uint8Array,
  sums: Float64Array[],
  point: Float64Array,
): number {
  const { dimensions } = swarm;
  for (let d = 0; d < dimensions; d++) point[d] = pair[levels[d]][d];
  const cost = swarm.measure(point);
  for (let d = 0; d < dimensions; d++) sums[levels[d]][d] += cost;
  return cost;
}

/** Tries the array's mixtures of two points, then the mixture that their costs predict is best. */
export function* bestMixture(swarm: Swarm, pair: Float64Array[]): Pausable<Uint8Array> {
  const { dimensions } = swarm;
  const [point, ...sums] = emptyVectors(3, dimensions);
  const levels = new Uint8Array(dimensions);
  const bestLevels = new Uint8Array(dimensions);
  let bestCost = Infinity;
  function tryLevels(): void {
    const cost = measureMixture(swarm, pair, levels, sums, point);
    if (!isBetter(cost, bestCost)) return;
    bestLevels.set(levels);
    bestCost = cost;
  }
  // The fewest rows, a power of two, that exceed the dimensions.
  const rows = 1 << (32 - Math.clz32(dimensions));
  for (let row = 0; row < rows; row++) {
    orthogonalRow(row, levels);
    tryLevels();
    yield;
  }
  for (let d = 0; d < dimensions; d++) levels[d] = +isBetter(sums[1][d], sums[0][d]);
  tryLevels();
  return bestLevels;
}

/** `r` is room for a random number for each coordinate. */
function steer(
  swarm: Swarm,
  particle: number,
  { levels, partner }: Recipe,
  omega: number,
  c: number,
  r: Float64Array,
): void {
  const { dimensions, random, trace } = swarm;
  const { position: x, velocity: v, bestPosition: p } = swarm.state;
  const partnerStart = partner * dimensions;
  random.fill(r);
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    const other = p[partnerStart + d];
    const o = levels[d] === 0 ? p[k] : other;
    const inertia = omega * v[k];
    const social = c * r[d] * (o - x[k]);
    v[k] = inertia + social;
    trace?.push({ r: r[d], o, other, inertia, social });
  }
}

export const orthogonal = defineAlgorithm({
  id: 'orthogonal',
  name: msg('Orthogonal learning'),
  family: 'learning',
  settings: {
    omega: coefficientSettings.omega,
    omegaEnd: coefficientSettings.omegaEnd,
    mixturePull: setting({
      label: msg('Pull to the mixture'),
      symbol: 'c',
      role: 'social',
      help: msg('How hard a particle is drawn to o, its mixture of p and g.'),
      type: real(-100, 100),
      default: 2,
      live: true,
      slider: { min: 0, max: 4, step: 0.01 },
    }),
    rebuildGap: setting({
      label: msg('Rebuild gap'),
      symbol: 'G',
      role: 'own',
      help: msg('The mixture is chosen anew after more failed moves in a row than this.'),
      type: whole(0, 1e6),
      default: 5,
      live: true,
      slider: { min: 0, max: 20, step: 1 },
    }),
  },
  needsBudget: true,
  minParticles: 2,
  maxParticles: 5000,
  peakEvaluationsPerTurn: (dimensions) => 2 * dimensions + 2,
  defaults: () => ({ particles: 40, omega: 0.9, omegaEnd: 0.4, vmax: 0.2 }),
  equation: {
    sentence: msg('{rule},  o mixes {ownBest} and {guide}'),
    parts: {
      rule: ['v ← ', piece('inertia', 'ω v'), ' + ', piece('social', 'c r (o − x)')],
      ownBest: [piece('own', 'p')],
      guide: [piece('social', 'g')],
    },
  },
  terms: [
    INERTIA,
    {
      id: 'social',
      role: 'social',
      notation: 'c r (o − x)',
      factor: 'r',
      point: { symbol: 'o', name: msg('mixture') },
    },
  ],
  start: ({ size }): (Recipe | null)[] => Array(size).fill(null),
  rules(swarm, settings, recipes) {
    const { dimensions, random, state, size } = swarm;
    const omega = inertiaNow(swarm, settings);
    const { mixturePull } = settings;
    const draws = new Float64Array(dimensions);
    return {
      *prepare(particle) {
        const recipe = recipes[particle];
        if (recipe && recipe.idle <= settings.rebuildGap) return;
        let partner = swarm.guide(particle);
        if (partner === particle) partner = (particle + 1 + random.below(size - 1)) % size;
        const pair = [particle, partner].map((one) => rowOf(swarm, state.bestPosition, one));
        const levels = yield* bestMixture(swarm, pair);
        recipes[particle] = { levels, partner, idle: 0 };
      },
      steer: (particle) => steer(swarm, particle, recipes[particle]!, omega, mixturePull, draws),
      remember(particle) {
        const recipe = recipes[particle]!;
        recipe.idle = remember(swarm, particle) ? 0 : recipe.idle + 1;
      },
    };
  },
  legend: [
    { shape: 'box', role: 'own', name: msg('possible mixtures') },
    { shape: 'point', role: 'social', name: msg('chosen mixture') },
  ],
  moveMarks: (move) => [
    { shape: 'box', role: 'own', from: move.ownBest.position, to: traced(move, 'other') },
    { shape: 'point', role: 'social', at: traced(move, 'o'), label: verbatim('o') },
  ],
});

export const card: Card = {
  id: 'orthogonal',
  idea: msg(
    'Own best and neighbours’ best may each be right in different coordinates, and pulling towards both makes a particle swing between them. Here a small designed experiment picks the better source for each coordinate, and the particle follows that one mixture until it stops improving.',
  ),
  source: msg('Zhan, Zhang, Li and Shi 2011'),
  fidelity: msg(
    'The paper’s rule and values: OLPSO-G with the global topology, OLPSO-L with the ring. A mixture keeps reading the particle that was the guide when it was chosen, which is the reading that gives the published results. Each experiment costs between D + 2 and 2D + 1 evaluations, all counted, and its points can become the best found. The paper lets particles fly outside the box; here the walls are a setting.',
  ),
  drawn: msg(
    'The box between one particle’s own best and the memory that it is mixed with. Its corners are the possible mixtures, and o is the chosen one.',
  ),
  scene: {
    problem: 'rastrigin',
    particles: 10,
    inspect: 0,
    panel: 'inspector',
    speed: 1,
    follow: true,
  },
  watch: msg(
    'There is one pull, and it leads to a corner of the box. At times that corner is neither memory: it takes x from one and y from the other.',
  ),
};
