// PSO with self-organized criticality, after Løvbjerg and Krink (2002). Each particle has a count C,
// which fades, and gains 1 for every particle that is too close. Above the limit it topples, like a
// pile of sand: it hands 1 to each of its nearest neighbours, and restarts somewhere else.
//
//   v ← (ω + C/10) v + φp rp (p − x) + φg rg (g − x)

import type { Swarm } from '../../../core/Swarm.ts';
import { range } from '../groups.ts';
import type { Pausable } from '../../../core/task.ts';
import { msg } from '../../../locales/message.ts';
import { distance, distancesFromRow, rowDistance } from '../../../core/math/vectors.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real, whole } from '../../../core/settings/valueTypes.ts';
import { randomPoint } from '../../../core/population.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { INERTIA, OWN, SOCIAL, piece } from '../terms.ts';
import { launchSpeeds, relaunch } from './shared/relaunch.ts';

const INERTIA_PER_COUNT = 0.1;
const share = real(0, 1);

interface Pile {
  readonly counts: Float64Array;
  /** The particles that toppled in the last iteration. */
  toppled: number[];
}

/** The first wins a tie. */
function indexOfLeast(numbers: Float64Array): number {
  let index = 0;
  let least = numbers[0];
  for (let k = 1; k < numbers.length; k++) {
    if (!(numbers[k] < least)) continue;
    index = k;
    least = numbers[k];
  }
  return index;
}

/** Passes on the counts that exceed the limit. Each topples at most once, so an avalanche ends. */
export function* avalanche(
  counts: Float64Array,
  positions: Float64Array,
  limit: number,
): Pausable<number[]> {
  // From the one that topples. Infinity marks those that it has already handed to.
  const gaps = new Float64Array(counts.length);
  const dimensions = positions.length / counts.length;
  const toppled = new Set(range(counts.length).filter((i) => counts[i] > limit));
  // A set's loop also visits what is added on the way.
  for (const i of toppled) {
    distancesFromRow(positions, dimensions, i, gaps.length, gaps);
    gaps[i] = Infinity;
    for (let handed = 0; handed < Math.min(limit, gaps.length - 1); handed++) {
      const j = indexOfLeast(gaps);
      gaps[j] = Infinity;
      counts[i]--;
      if (++counts[j] > limit) toppled.add(j);
    }
    yield;
  }
  return [...toppled];
}

/** Where this particle is too close to one before it, both gain 1. */
function countCrowding(
  { state, dimensions }: Swarm,
  particle: number,
  tooClose: number,
  counts: Float64Array,
): void {
  for (let other = 0; other < particle; other++) {
    if (rowDistance(state.position, dimensions, particle, other, tooClose) >= tooClose) continue;
    counts[particle]++;
    counts[other]++;
  }
}

export const criticality = defineAlgorithm({
  id: 'criticality',
  name: msg('Self-organized criticality'),
  family: 'stagnation',
  settings: {
    ...coefficientSettings,
    crowdingDistance: setting({
      label: msg('Too close below'),
      role: 'chance',
      help: msg(
        'Particles nearer than this fraction of the box’s diagonal raise each other’s count C.',
      ),
      type: share,
      default: 0.001,
      live: true,
      slider: { min: 0, max: 0.02, step: 0.0005 },
    }),
    criticalLimit: setting({
      label: msg('Critical count'),
      help: msg('Above this count, a particle hands 1 to this many neighbours and restarts.'),
      type: whole(1, 1000),
      default: 4,
      live: true,
    }),
    criticalDecay: setting({
      label: msg('Count lost'),
      help: msg('The share of its count that a particle loses in each iteration.'),
      type: share,
      default: 0.1,
      live: true,
    }),
  },
  minParticles: 2,
  maxParticles: 300,
  supportsLinkProbability: true,
  defaults: () => ({ omega: 0.2 }),
  peakEvaluationsPerTurn: () => 2,
  equation: [
    'v ← ',
    piece('inertia', '(ω + C/10) v'),
    ' + ',
    piece('own', 'φ_p r_p (p − x)'),
    ' + ',
    piece('social', 'φ_g r_g (g − x)'),
  ],
  terms: [{ ...INERTIA, notation: '(ω + C/10) v' }, OWN, SOCIAL],
  start: ({ size }): Pile => ({ counts: new Float64Array(size), toppled: [] }),
  rules(swarm, settings, pile) {
    const { state, size, landscape } = swarm;
    const { counts } = pile;
    const coefficients = { ...coefficientsNow(swarm, settings) };
    const { omega } = coefficients;
    const steer = velocityRule(swarm, coefficients);
    return {
      steer(particle) {
        coefficients.omega = omega + INERTIA_PER_COUNT * counts[particle];
        steer(particle);
      },
      *after() {
        const tooClose = settings.crowdingDistance * distance(landscape.lower, landscape.upper);
        for (let i = 0; i < size; i++) {
          counts[i] *= 1 - settings.criticalDecay;
          countCrowding(swarm, i, tooClose, counts);
          yield;
        }
        pile.toppled = yield* avalanche(counts, state.position, settings.criticalLimit);
        const speeds = launchSpeeds(swarm);
        const point = new Float64Array(swarm.dimensions);
        for (const i of pile.toppled) {
          relaunch(swarm, i, randomPoint(swarm, point), speeds);
          yield;
        }
      },
    };
  },
  display(_, { criticalLimit }, { counts, toppled }) {
    const groups = counts.map((count) => Number(count > criticalLimit / 2));
    for (const i of toppled) groups[i] = 2;
    return {
      caption: toppled.length
        ? msg('Avalanche of {count}', { count: toppled.length })
        : msg('No avalanche'),
      groups,
      groupNames: [msg('calm'), msg('over half critical'), msg('just restarted')],
    };
  },
});

export const card: Card = {
  id: 'criticality',
  idea: msg(
    'Crowding builds up a count in each particle, which also adds to its inertia. Past a limit the particle passes its count to its neighbours and restarts elsewhere, which can tip them over too, so crowds break up in avalanches.',
  ),
  source: msg('after Løvbjerg and Krink 2002'),
  fidelity: msg(
    'A sketch from summaries by Poli, Kennedy and Blackwell and by Omran, which confirm the toppling, the restart and the inertia 0.2 + C/10. The limit of 4 and the decay are recalled; the distance, the rate of decay and the pulls are this lab’s choice, and that distance limits how finely it can search. A particle topples at most once in an iteration, and the leader keeps its memory.',
  ),
  drawn: msg(
    'Each particle’s mark tells whether it is calm, near the limit or just restarted. The caption gives the size of the last avalanche.',
  ),
  scene: { problem: 'sphere', speed: 4 },
  watch: msg(
    'Even in a plain bowl the swarm never settles. Counts build up as it gathers, and then avalanches, small and large, throw particles back across the box.',
  ),
};
