// What algorithms do to whole particles.

import type { Swarm } from './Swarm.ts';
import { electLeader, setMemory } from './memories.ts';

/** A particle's row of `position`, `velocity` or `bestPosition`. Writing to it alters the swarm. */
export const rowOf = ({ dimensions }: Swarm, table: Float64Array, particle: number): Float64Array =>
  table.subarray(particle * dimensions, (particle + 1) * dimensions);

/** Fills `point` with a uniform point of the box. */
export function randomPoint(
  { landscape: { lower, upper }, random }: Swarm,
  point: Float64Array = new Float64Array(lower.length),
): Float64Array {
  random.fill(point);
  for (let d = 0; d < point.length; d++) point[d] = lower[d] + (upper[d] - lower[d]) * point[d];
  return point;
}

/** Starts a particle afresh, at rest and with no memory but this point. It costs an evaluation. */
export function restartParticle(swarm: Swarm, particle: number, point: ArrayLike<number>): void {
  const { state } = swarm;
  rowOf(swarm, state.position, particle).set(point);
  rowOf(swarm, state.velocity, particle).fill(0);
  state.cost[particle] = swarm.measure(point);
  setMemory(swarm, particle, point, state.cost[particle]);
}

/** Returns the new particle, or null if `particles` leaves no room for it. */
export function addParticle(swarm: Swarm, point: ArrayLike<number>): number | null {
  const { state } = swarm;
  if (state.size === state.cost.length) return null;
  swarm.renumberings++;
  restartParticle(swarm, state.size++, point);
  return state.size - 1;
}

/** The particles after it move down by one. */
export function removeParticle(swarm: Swarm, particle: number): void {
  const { state, dimensions } = swarm;
  for (const table of [state.position, state.velocity, state.bestPosition]) {
    table.copyWithin(particle * dimensions, (particle + 1) * dimensions);
  }
  for (const list of [state.cost, state.bestCost]) list.copyWithin(particle, particle + 1);
  state.size--;
  swarm.renumberings++;
  if (state.leader > particle) state.leader--;
  electLeader(swarm);
}
