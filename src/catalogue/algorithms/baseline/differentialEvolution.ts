// Differential evolution, DE/rand/1/bin: Storn and Price (1997).
//
//   x ← a + F (b − c) in one random coordinate and each other with chance CR, and p in the rest
//   p ← x if it is no worse
//
// The personal bests are the population and the particles are its trials. a, b and c are three
// other members, all different.

import { piece } from '../terms.ts';
import { isBetter } from '../../../core/isBetter.ts';
import { msg, verbatim } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import { setMemory } from '../../../core/memories.ts';
import { rowOf } from '../../../core/population.ts';
import { defineAlgorithm, type Card, type Overlay } from '../../../core/algorithm.ts';
import { NO_VELOCITY } from './shared/independentSearch.ts';

function threeOthers({ random, size }: Swarm, particle: number): number[] {
  const chosen: number[] = [];
  while (chosen.length < 3) {
    const one = random.below(size);
    if (one !== particle && !chosen.includes(one)) chosen.push(one);
  }
  return chosen;
}

/** Fills `position` with the trial of a particle. */
function trialOf(
  swarm: Swarm,
  particle: number,
  F: number,
  CR: number,
  position: Float64Array,
): Float64Array {
  const { dimensions, random, trace } = swarm;
  const { position: x, bestPosition: p } = swarm.state;
  const [aStart, bStart, cStart] = threeOthers(swarm, particle).map((one) => one * dimensions);
  const forced = random.below(dimensions);
  // Until a coordinate is set, its place holds the draw that decides its crossover.
  random.fill(position);
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    const a = p[aStart + d];
    const b = p[bStart + d];
    const c = p[cStart + d];
    const isCrossed = position[d] < CR || d === forced;
    const difference = F * (b - c);
    position[d] = isCrossed ? a + difference : p[k];
    trace?.push({
      ...(isCrossed ? { base: a - x[k], difference } : { kept: p[k] - x[k] }),
      a,
      b,
      c,
      'b − c': b - c,
    });
  }
  return position;
}

export const differentialEvolution = defineAlgorithm({
  id: 'differential-evolution',
  name: msg('Differential evolution'),
  family: 'baseline',
  settings: {
    differentialWeight: setting({
      label: msg('Difference weight'),
      symbol: 'F',
      role: 'chance',
      help: msg('How much of the difference between two members is added to a third.'),
      type: real(0, 2),
      default: 0.5,
      live: true,
      slider: { min: 0, max: 2, step: 0.01 },
    }),
    differentialCrossover: setting({
      label: msg('Crossover rate'),
      symbol: 'CR',
      role: 'own',
      help: msg('How likely a coordinate is to come from the mutant rather than from p.'),
      type: real(0, 1),
      default: 0.9,
      live: true,
      slider: { min: 0, max: 1, step: 0.01 },
    }),
  },
  without: {
    ...NO_VELOCITY,
    topology: msg('It must be left out with {part}, because it picks from the whole population.'),
  },
  minParticles: 4,
  maxParticles: 20_000,
  equation: {
    sentence: msg('{rule}, crossed with {ownBest}'),
    parts: { rule: ['x ← ', piece('chance', 'a + F (b − c)')], ownBest: [piece('own', 'p')] },
  },
  terms: [
    { id: 'kept', role: 'own', notation: 'p − x', uses: ['p'] },
    { id: 'base', role: 'chance', notation: 'a − x', point: { symbol: 'a', name: msg('base') } },
    {
      id: 'difference',
      role: 'chance',
      notation: 'F (b − c)',
      point: { symbol: 'b − c', name: msg('difference') },
    },
  ],
  defaults: () => ({ update: 'sync' }),
  rules(swarm, { differentialWeight: F, differentialCrossover: CR }) {
    const { state } = swarm;
    const position = new Float64Array(swarm.dimensions);
    return {
      steer: (particle) => ({ position: trialOf(swarm, particle, F, CR, position) }),
      remember(particle) {
        // Accepting a tie lets the population drift across a plateau.
        const cost = state.cost[particle];
        if (cost < Infinity && !isBetter(state.bestCost[particle], cost)) {
          setMemory(swarm, particle, rowOf(swarm, state.position, particle), cost);
        }
      },
    };
  },
  legend: [
    { shape: 'line', role: 'chance', name: msg('difference') },
    { shape: 'point', role: 'chance', name: msg('parents and mutant') },
  ],
  moveMarks({ trace }, { differentialWeight: F }) {
    const [a, b, c] = ['a', 'b', 'c'].map((key) => trace.map((entry) => entry[key]));
    const mutant = a.map((base, d) => base + F * (b[d] - c[d]));
    return [
      { shape: 'line', role: 'chance', from: c, to: b },
      { shape: 'line', role: 'chance', from: a, to: mutant },
      ...Object.entries({ a, b, c }).map(([symbol, at]): Overlay => ({
        shape: 'point',
        role: 'chance',
        at,
        label: verbatim(symbol),
      })),
      { shape: 'point', role: 'chance', at: mutant, label: msg('mutant') },
    ];
  },
});

export const card: Card = {
  id: 'differential-evolution',
  idea: msg(
    'Each member is challenged by a trial, made by adding the scaled difference of two other members to a third, and gives way unless the trial is worse. The differences shrink and turn with the population, so the steps fit the landscape by themselves.',
  ),
  source: msg('after Storn and Price 1997'),
  fidelity: msg(
    'The classic rand/1/bin scheme, a generation at a time, in its usual textbook form: it was not checked against the paper itself. The population is kept as the personal bests, and a trial that leaves the box meets the chosen wall.',
  ),
  drawn: msg(
    'For one trial, the difference from c to b, and its scaled copy from a to the mutant. The personal bests are the population, and the particles are its latest trials.',
  ),
  scene: { problem: 'rosenbrock', layers: ['bests', 'optimum'], speed: 1 },
  watch: msg(
    'The line from a to the mutant is parallel to that from c to b, and half as long. Both tend to shorten as the population gathers in the valley.',
  ),
};
