// A swarm with the wrong goal, or with pulls the wrong way round, is soon at the walls, where no
// single move proves anything. Where it stays does.

import type { Pausable } from '../../core/task.ts';
import type { Inquiry } from './Inquiry.ts';
import { wallAt, type Moves } from './moves.ts';
import type { Given } from './slips.ts';
import { targetsOf } from './targets.ts';
import type { Finding } from './verdict.ts';

/** With less inertia and more pull than these, any velocity into a wall has turned after so many iterations. */
const MIN_STAY = 20;
const MAX_INERTIA = 0.9;
const MIN_PULL = 0.3;
/** A personal best pulls a particle off a wall if it is this share of the box away. */
const MIN_DISTANCE = 0.15;
const MIN_PARTICLES = 5;
/** A swarm has gathered at a place if it is this many times nearer to it than to its own bests. */
const GATHERING = 8;

/** For each particle and coordinate: the wall on which it ends, and the iteration since which it has been there. */
function staysOf(moves: Moves): { wall: number; since: number }[] {
  const { particles, dimensions, last } = moves;
  const frame = particles * dimensions;
  return Array.from({ length: frame }, (_, j) => {
    const wall = wallAt(moves, last * frame + j, j % dimensions);
    let since = last;
    while (wall && since > 0 && wallAt(moves, (since - 1) * frame + j, j % dimensions) === wall)
      since--;
    return { wall, since };
  });
}

/** Most particles stay on a wall although their own bests lie well inside. */
export function* findStuck(
  { moves, values }: Inquiry,
  { claim, sign }: Given,
): Pausable<Finding | null> {
  const { particles, dimensions, last, seen } = moves;
  const inertia = Math.max(claim.omega, claim.omegaEnd ?? 0);
  if (!moves.stopsAtWalls || inertia > MAX_INERTIA || claim.phiP < MIN_PULL) return null;
  const stays = staysOf(moves);
  const stuck: number[] = [];
  for (const { iteration, own } of targetsOf(moves, values, {
    guide: 'global',
    timing: 'sync',
    sign,
  })) {
    yield;
    for (let j = 0; iteration === last - 1 && j < stays.length; j++) {
      const [{ wall, since }, d] = [stays[j], j % dimensions];
      const distance = wall > 0 ? seen.upper[d] - own.upper[j] : own.lower[j] - seen.lower[d];
      if (last - since >= MIN_STAY && distance > MIN_DISTANCE * (seen.upper[d] - seen.lower[d]))
        stuck.push(j);
    }
  }
  const count = new Set(stuck.map((j) => Math.floor(j / dimensions))).size;
  if (count < Math.max(MIN_PARTICLES, particles / 2)) return null;
  const first = stuck.reduce((a, b) => (stays[b].since < stays[a].since ? b : a));
  const at = { iteration: stays[first].since, particle: Math.floor(first / dimensions) };
  return { kind: 'stuck-on-walls', at };
}

const quantileOf = (share: number, count: number, at: (k: number) => number): number =>
  Float64Array.from({ length: count }, (_, k) => at(k)).toSorted()[Math.floor(share * count)];

/** The swarm ends up gathered at the worst place that it has seen, and far from its own bests. */
export function findGatheringAtWorst(
  { moves, values }: Inquiry,
  { claim, sign }: Given,
): Finding | null {
  const { x, particles, dimensions, last } = moves;
  if (last < MIN_STAY || particles < MIN_PARTICLES || (claim.omegaEnd ?? claim.omega) > MAX_INERTIA)
    return null;
  const cost = (row: number): number => sign * values.most[row];
  const bests = Int32Array.from({ length: particles }, (_, i) => i);
  let worst = 0;
  for (let row = 0; row < values.most.length; row++) {
    if (cost(row) < cost(bests[row % particles])) bests[row % particles] = row;
    if (cost(row) > cost(worst)) worst = row;
  }
  function distance(a: number, b: number): number {
    let sum = 0;
    for (let d = 0; d < dimensions; d++)
      sum += Math.abs(x[a * dimensions + d] - x[b * dimensions + d]);
    return sum;
  }
  const count = (MIN_STAY / 2) * particles;
  const from = values.most.length - count;
  const toWorst = quantileOf(0.9, count, (k) => distance(from + k, worst));
  const toOwnBest = quantileOf(0.5, count, (k) => distance(from + k, bests[k % particles]));
  const worstAtStart = bests.reduce((top, _, i) => Math.max(top, cost(i)), -Infinity);
  const isWorse = (first: number, rows: number): boolean =>
    quantileOf(0.5, rows, (k) => cost(first + k)) >= worstAtStart;
  if (!(toWorst < toOwnBest / GATHERING && isWorse(from, count))) return null;
  // A swarm that first went the right way was carried here by something else.
  const goodAtStart = quantileOf(0.25, particles, cost);
  for (let row = 0; row < from; row += particles)
    if (quantileOf(0.5, particles, (i) => cost(row + i)) < goodAtStart) return null;
  let iteration = 1;
  while (iteration < last && !isWorse(iteration * particles, particles)) iteration++;
  return { kind: 'wrong-goal', at: { iteration, particle: worst % particles } };
}
