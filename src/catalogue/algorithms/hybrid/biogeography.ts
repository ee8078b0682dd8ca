// PSO with biogeography-based optimization, after Zhang and Wang (2015). After each iteration of the
// basic rule the personal bests are ranked, k = 1 for the best of N. Each coordinate of each is
// replaced with chance λ by that of a donor drawn in proportion to μ, and improvements are kept.
//
//   λ = k / (N + 1),  μ = 1 − λ

import { compareCosts } from '../../../core/isBetter.ts';
import type { Pausable } from '../../../core/task.ts';
import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import { rowOf } from '../../../core/population.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { range } from '../groups.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';
import { noGains, offer, type Gains } from './shared/offers.ts';

const ELITES = 2;

/** From 0 for the best, with chances in proportion to μ: a rectangle folded into a triangle. */
export function donorRank({ random, size }: Swarm): number {
  const rank = random.below(size);
  return random.below(size + 1) > rank ? rank : size - 1 - rank;
}

/** Fills `trial` from the habitat of this rank and its donors. False if nothing has changed. */
function mix(
  swarm: Swarm,
  habitats: Float64Array,
  rank: number,
  mutation: number,
  trial: Float64Array,
): boolean {
  const { random, landscape, size, dimensions } = swarm;
  const immigration = (rank + 1) / (size + 1);
  let hasChanged = false;
  for (let d = 0; d < dimensions; d++) {
    const own = habitats[rank * dimensions + d];
    if (random.next() < mutation) trial[d] = random.between(landscape.lower[d], landscape.upper[d]);
    else if (random.next() < immigration) trial[d] = habitats[donorRank(swarm) * dimensions + d];
    else trial[d] = own;
    hasChanged ||= trial[d] !== own;
  }
  return hasChanged;
}

function* migrate(swarm: Swarm, mutation: number, gains: Gains): Pausable<void> {
  const { state, size, dimensions } = swarm;
  const ranked = range(size).toSorted((a, b) => compareCosts(state.bestCost[a], state.bestCost[b]));
  // The personal bests as they stand now, best first.
  const habitats = new Float64Array(size * dimensions);
  for (let rank = 0; rank < size; rank++) {
    habitats.set(rowOf(swarm, state.bestPosition, ranked[rank]), rank * dimensions);
    yield;
  }
  const trial = new Float64Array(dimensions);
  for (let rank = ELITES; rank < size; rank++) {
    if (mix(swarm, habitats, rank, mutation, trial)) offer(swarm, ranked[rank], trial, gains);
    yield;
  }
}

export const biogeography = defineAlgorithm({
  id: 'biogeography',
  name: msg('With biogeography'),
  family: 'hybrid',
  settings: {
    ...coefficientSettings,
    habitatMutation: setting({
      label: msg('Mutation rate'),
      symbol: 'm',
      role: 'chance',
      help: msg('The chance that a coordinate of a trial is drawn afresh from the whole box.'),
      type: real(0, 1),
      default: 0.01,
      live: true,
      slider: { min: 0, max: 0.5, step: 0.01 },
    }),
  },
  minParticles: ELITES + 1,
  maxParticles: 10_000,
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  supportsLinkProbability: true,
  start: (): Gains => noGains(),
  rules: (swarm, settings, gains) => ({
    steer: velocityRule(swarm, coefficientsNow(swarm, settings)),
    after: () => migrate(swarm, settings.habitatMutation, Object.assign(gains, noGains())),
  }),
  coefficients: (swarm, settings) =>
    swarm.network.linkProbability === undefined ? coefficientsNow(swarm, settings) : undefined,
  legend: [{ shape: 'line', role: 'chance', name: msg('improved by migration') }],
  display: (_swarm, _settings, { count, lines }) => ({
    caption: msg('Migration improved {count, plural, one {# best} other {# bests}}', { count }),
    marks: lines,
  }),
});

export const card: Card = {
  id: 'biogeography',
  idea: msg(
    'Personal bests are treated as islands between which single coordinates migrate, mostly from good islands to poor ones. A poor memory can so collect the good coordinates of several others without its particle having to fly there.',
  ),
  source: msg('after Zhang and Wang 2015'),
  fidelity: msg(
    'A sketch. Migration is that of ordinary biogeography-based optimization, with linear rates and two elites. How the paper joins it to PSO was not found, so the coupling is our own: migration acts on the personal bests after every iteration, and only improvements are kept.',
  ),
  drawn: msg(
    'A line from the old place of each personal best that migration improved to its new one.',
  ),
  scene: { problem: 'rastrigin', particles: 20, speed: 1, layers: ['bests', 'optimum'] },
  watch: msg(
    'Personal bests jump into the rows and columns of better ones. A line along an axis is one borrowed coordinate, and a slanting line is two.',
  ),
};
