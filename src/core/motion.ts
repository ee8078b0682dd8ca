import type { Swarm } from './Swarm.ts';
import type { Landing } from './algorithm.ts';
import type { Motion } from './walls.ts';

/** Further out than this, sums of squares would overflow. */
const MAX_COORDINATE = 1e150;

function applyWalls(swarm: Swarm, motion: Motion, start: number): void {
  const { position: x } = motion;
  const { lower, upper } = swarm.landscape;
  for (let d = 0, k = start; d < swarm.dimensions; d++, k++) {
    if (x[k] < lower[d] || x[k] > upper[d])
      swarm.wall.confine?.(motion, k, lower[d], upper[d], swarm.random);
  }
}

/** x ← x + v within the velocity cap and the walls, on any pair of arrays, from index `start`. */
export function fly(swarm: Swarm, motion: Motion, start = 0): void {
  const { dimensions, speedCap } = swarm;
  const { position: x, velocity: v } = motion;
  const { lower, upper } = swarm.landscape;
  // The walls get a loop of their own, since a call in this one would slow it for everybody.
  let isOutside = false;
  for (let d = 0, k = start; d < dimensions; d++, k++) {
    let speed = v[k];
    if (!(Math.abs(speed) <= speedCap[d])) v[k] = speed = (Math.sign(speed) || 0) * speedCap[d];
    const to = x[k] + speed;
    x[k] = to;
    if (to < lower[d] || to > upper[d]) isOutside = true;
  }
  if (isOutside) applyWalls(swarm, motion, start);
}

/** Adding 0 turns −0 into 0. */
const finite = (x: number): number =>
  Math.abs(x) <= MAX_COORDINATE ? x + 0 : (Math.sign(x) || 0) * MAX_COORDINATE;

let unusedVelocity = new Float64Array(0);

/** Applies the walls to a trial point, in place. */
export function confine(swarm: Swarm, point: Float64Array): Float64Array {
  for (let d = 0; d < point.length; d++) point[d] = finite(point[d]);
  if (!swarm.landscape.contains(point)) {
    // The walls also turn a velocity, for which a plain point has no use.
    if (unusedVelocity.length < point.length) unusedVelocity = new Float64Array(point.length);
    applyWalls(swarm, { position: point, velocity: unusedVelocity }, 0);
  }
  return point;
}

function land(swarm: Swarm, particle: number, { position, keepsVelocity }: Landing): void {
  const { dimensions, state } = swarm;
  const { position: x, velocity: v } = state;
  const { lower, upper } = swarm.landscape;
  let isOutside = false;
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    const to = finite(position[d]);
    if (!keepsVelocity) v[k] = to - x[k];
    x[k] = to;
    if (to < lower[d] || to > upper[d]) isOutside = true;
  }
  if (isOutside) applyWalls(swarm, state, particle * dimensions);
}

export function move(swarm: Swarm, particle: number, landing: Landing | undefined): void {
  if (landing) land(swarm, particle, landing);
  else fly(swarm, swarm.state, particle * swarm.dimensions);
}
