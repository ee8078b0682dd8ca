// What the algorithms for two objectives share: an archive of the front, and a leader for each particle.

import type { Pausable } from '../../../../core/task.ts';
import { msg } from '../../../../locales/message.ts';
import type { TraceEntry, Swarm } from '../../../../core/Swarm.ts';
import { row } from '../../../../core/math/vectors.ts';
import { crowdingDistances, withPoint } from '../../../problems/multiObjective/front.ts';
import { setting } from '../../../../core/settings/declaration.ts';
import { because } from '../../../../core/settings/part.ts';
import { whole } from '../../../../core/settings/valueTypes.ts';
import { setMemory } from '../../../../core/memories.ts';
import { rowOf } from '../../../../core/population.ts';
import type { FrontPoint } from '../../../../core/state.ts';
import type { Term } from '../../../../core/algorithm.ts';
import type { Steer } from '../../basic/tunedRule.ts';

export const archiveSize = setting({
  label: msg('Archive size'),
  help: msg('The most points that the front may hold. Beyond that, crowded ones are dropped.'),
  type: whole(2, 500),
  default: 100,
  live: true,
});

export const TWO_OBJECTIVES = {
  family: 'otherKinds',
  solves: 'multi-objective',
  maxParticles: 1000,
  without: because(
    msg(
      'It must be left out with {part}, because leaders are chosen once in each iteration, not among informants.',
    ),
    'topology',
    'update',
  ),
} as const;

export const LEADER: Term = {
  id: 'social',
  role: 'social',
  notation: 'φ_g r_g (l − x)',
  factor: 'r_g',
  point: { symbol: 'l', name: msg('leader') },
};

export interface FrontMemory {
  /** Each particle's personal best, with its two values. */
  bests: FrontPoint[];
  /** Whom each follows in the coming iteration. */
  leaders: FrontPoint[];
}

export const pointOf = ({ state, dimensions }: Swarm, particle: number): FrontPoint =>
  Object.freeze({
    position: row(state.position, particle, dimensions),
    values: row(state.values, particle, 2),
  });

export const everyone = <T>({ size }: Swarm, one: (particle: number) => T): T[] =>
  Array.from({ length: size }, (_, particle) => one(particle));

/** The memory at the start, in which the leaders are still to be chosen. */
export function* firstMemory(swarm: Swarm): Pausable<FrontMemory> {
  const bests: FrontPoint[] = [];
  for (let particle = 0; particle < swarm.size; particle++) {
    bests.push(pointOf(swarm, particle));
    yield;
  }
  return { bests, leaders: [] };
}

export function keepAsBest(swarm: Swarm, memory: FrontMemory, particle: number): void {
  memory.bests[particle] = pointOf(swarm, particle);
  setMemory(
    swarm,
    particle,
    rowOf(swarm, swarm.state.position, particle),
    swarm.state.cost[particle],
  );
}

/** Offers every particle to the archive. `victim` picks whom to drop when it overflows. */
export function* updateArchive(
  swarm: Swarm,
  maxSize: number,
  victim: (front: readonly FrontPoint[]) => number,
): Pausable<readonly FrontPoint[]> {
  let front = swarm.state.archive ?? [];
  for (let particle = 0; particle < swarm.size; particle++) {
    front = withPoint(front, pointOf(swarm, particle));
    while (front.length > maxSize) {
      front = front.toSpliced(victim(front), 1);
      yield;
    }
    yield;
  }
  return (swarm.state.archive = Object.freeze(front));
}

/** Steers a particle with its leader in the place of g, and adds the leader to the trace. */
export function followLeader(
  { trace }: Swarm,
  steer: Steer,
  particle: number,
  { leaders }: FrontMemory,
  more?: TraceEntry,
): void {
  const { position } = leaders[particle];
  steer(particle, Float64Array.from(position));
  trace?.forEach((entry, d) => (trace[d] = { ...entry, ...more, l: position[d] }));
}

export function mostCrowded(front: readonly FrontPoint[]): number {
  const room = crowdingDistances(front);
  return room.indexOf(Math.min(...room));
}
