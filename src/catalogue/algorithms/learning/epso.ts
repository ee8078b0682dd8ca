// Evolutionary PSO, after Miranda and Fonseca (2002). A particle and a clone with mutated weights
// both move, and the better one survives with its weights. B is 1 or 0 at random, per coordinate.
//
//   v ← w1 v + w2 (p − x) + w3 B (g* − x),  g* = g + w4 N(0, 1)

import { piece } from '../terms.ts';
import type { Swarm, TraceEntry } from '../../../core/Swarm.ts';
import { msg } from '../../../locales/message.ts';
import { clamp, emptyVectors } from '../../../core/math/vectors.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { range } from '../groups.ts';
import { bestTrial, emptyTrials, LIMITS, trialMarks } from './shared/trials.ts';

interface Rule {
  readonly communicationChance: number;
  readonly guideBlur: number;
  /** Room for each coordinate's normal number, and for the uniform one that decides its B. */
  readonly normals: Float64Array;
  readonly coins: Float64Array;
}

/** Fills `velocity` with that of a particle that has the weights `w`. */
function steerTrial(
  swarm: Swarm,
  particle: number,
  { communicationChance, guideBlur, normals, coins }: Rule,
  w: readonly number[],
  velocity: Float64Array,
  trace: TraceEntry[] | null,
): void {
  const { dimensions, random } = swarm;
  const { position: x, velocity: v, bestPosition: p } = swarm.state;
  const { lower, upper } = swarm.landscape;
  const guideStart = swarm.guide(particle) * dimensions;
  // The signs make V8 unbox each number once.
  const w1 = +w[0];
  const w2 = +w[1];
  const w3 = +w[2];
  const chance = +communicationChance;
  const blur = w[3] * guideBlur;
  random.fillNormal(normals, coins);
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    const blurred = p[guideStart + d] + blur * (upper[d] - lower[d]) * normals[d];
    const B = +(coins[d] < chance);
    const inertia = w1 * v[k];
    const own = w2 * (p[k] - x[k]);
    const social = w3 * B * (blurred - x[k]);
    velocity[d] = inertia + own + social;
    trace?.push({ B, 'g*': blurred, inertia, own, social });
  }
}

/** A clone's weights. `changes` is room for a normal number for each. */
function mutated(
  { random }: Swarm,
  weights: readonly number[],
  tau: number,
  changes: Float64Array,
): number[] {
  random.fillNormal(changes);
  const clone = weights.slice();
  for (let k = 0; k < clone.length; k++) clone[k] = clamp(clone[k] + tau * changes[k], 0, 1);
  return clone;
}

export const epso = defineAlgorithm({
  id: 'epso',
  name: msg('Evolutionary (EPSO)'),
  family: 'learning',
  settings: {
    weightMutation: setting({
      label: msg('Mutation of weights'),
      symbol: 'τ',
      role: 'chance',
      help: msg('The standard deviation by which a clone’s weights differ.'),
      type: real(0, 1),
      default: 0.2,
      live: true,
      slider: { min: 0, max: 1, step: 0.01 },
    }),
    communicationChance: setting({
      label: msg('Chance of hearing g'),
      symbol: 'P',
      role: 'social',
      help: msg('How often a coordinate feels the pull to g, which is when B is 1.'),
      type: real(0, 1),
      default: 0.5,
      live: true,
      slider: { min: 0, max: 1, step: 0.01 },
    }),
    guideBlur: setting({
      label: msg('Blur of g'),
      help: msg(
        'The standard deviation of g* about g when w4 is 1, as a fraction of the box’s width.',
      ),
      type: real(0, 1),
      default: 0.005,
      live: true,
    }),
  },
  maxParticles: 5000,
  defaults: () => ({ particles: 20 }),
  equation: [
    'v ← ',
    piece('inertia', 'w_1 v'),
    ' + ',
    piece('own', 'w_2 (p − x)'),
    ' + ',
    piece('social', 'w_3 B (g* − x)'),
  ],
  terms: [
    { id: 'inertia', role: 'inertia', notation: 'w_1 v', uses: ['v'] },
    { id: 'own', role: 'own', notation: 'w_2 (p − x)', uses: ['p'], pullsTowards: 'p' },
    {
      id: 'social',
      role: 'social',
      notation: 'w_3 B (g* − x)',
      uses: ['g'],
      factor: 'B',
      point: { symbol: 'g*', name: msg('blurred g') },
    },
    LIMITS,
  ],
  start: ({ size, random }): number[][] => range(size).map(() => range(4).map(() => random.next())),
  rules(swarm, { weightMutation, communicationChance, guideBlur }, weights) {
    const [normals, coins] = emptyVectors(2, swarm.dimensions);
    const rule = { communicationChance, guideBlur, normals, coins };
    const changes = new Float64Array(4);
    const trials = emptyTrials(swarm, 2);
    return {
      steer(particle) {
        const rivals = [
          weights[particle],
          mutated(swarm, weights[particle], weightMutation, changes),
        ];
        const landing = bestTrial(swarm, particle, trials, 2, (trial, velocity, trace) =>
          steerTrial(swarm, particle, rule, rivals[trial], velocity, trace),
        );
        weights[particle] = rivals[landing.chosen];
        return landing;
      },
    };
  },
  legend: [
    { shape: 'line', role: 'chance', name: msg('rival move') },
    { shape: 'point', role: 'chance', name: msg('its end') },
  ],
  display({ size }, _, weights) {
    const means = range(4).map((k) => weights.reduce((sum, w) => sum + w[k], 0) / size);
    return {
      caption: msg('Mean w₁ to w₄: {means}', {
        means: means.map((mean) => mean.toFixed(2)).join(', '),
      }),
    };
  },
  moveMarks: trialMarks,
});

export const card: Card = {
  id: 'epso',
  idea: msg(
    'Every particle carries its own weights, and at each step competes with a clone whose weights are mutated. The one that lands better survives, so the coefficients evolve during the run and nobody has to choose them.',
  ),
  source: msg('after Miranda and Fonseca 2002'),
  fidelity: msg(
    'Built from later implementations and a survey, not from the paper. The better of the pair always survives, where the paper is recalled to hold a random tournament. The blur of g is added and scaled to the box, and the default values are our own. A move costs two evaluations.',
  ),
  drawn: msg('The two rival moves of one particle, and the swarm’s mean weights.'),
  scene: { problem: 'sphere', inspect: 0, panel: 'inspector', speed: 2, follow: true },
  watch: msg(
    'Two moves are tried and the better is made. The weights start at random, and as the swarm closes in, selection turns down the blur w₄.',
  ),
};
