// The positions that are checked, and the signs of walls and caps in them. Neither the program's
// box nor its cap is known, so both are read off the moves.

import { isPlace, lastIteration, type Recording } from '../../catalogue/recording/recording.ts';
import type { Pausable } from '../../core/task.ts';

/** A slip shows early, so a long recording is checked up to this many coordinates. */
const MAX_COORDINATES = 120_000;
const MIN_ITERATIONS_CHECKED = 12;
const MAX_ITERATIONS_CHECKED = 2000;
export const MAX_PARTICLES_CHECKED = 2000;
/** Steps of one size are a cap if they stand out from the next sizes by this many deviations. */
const CAP_SIGNIFICANCE = 2.5;

/** A swarm that ranges this many times wider than it started has no walls. */
const MAX_BOX_TO_START = 1000;

export interface Cap {
  /** Steps of this size or more may have been cut. */
  readonly from: number;
  /** Steps up to this size are. Any longer one is a jump at a wall. */
  readonly to: number;
  /** Whether so many steps have this size that no velocity can be larger. */
  readonly isCertain: boolean;
}

export interface Moves {
  readonly particles: number;
  readonly dimensions: number;
  /** The last iteration that is checked, and that of the whole recording. */
  readonly last: number;
  readonly end: number;
  /** Coordinate d of particle i in iteration t is at (t · particles + i) · dimensions + d. */
  readonly x: Float64Array;
  readonly error: Float64Array;
  /** The least and the most of each coordinate. Any walls are there or further out. */
  readonly seen: Box;
  readonly start: Box;
  /** Whether particles stop on the walls, which then are those of `seen`. */
  readonly stopsAtWalls: boolean;
  /** Whether a wall may have put a particle somewhere else, as by bouncing it back, and left no sign. */
  readonly mayJump: boolean;
  readonly caps: readonly Cap[];
  readonly lengthCap: Cap;
  /** For each iteration and particle, the length of the step from there. */
  readonly lengths: Float64Array;
}

export interface Box {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export function boxOf(x: Float64Array, dimensions: number): Box {
  const lower = new Float64Array(dimensions).fill(Infinity);
  const upper = new Float64Array(dimensions).fill(-Infinity);
  for (let k = 0; k < x.length; k++) {
    lower[k % dimensions] = Math.min(lower[k % dimensions], x[k]);
    upper[k % dimensions] = Math.max(upper[k % dimensions], x[k]);
  }
  return { lower, upper };
}

export function isInside({ lower, upper }: Box, x: ArrayLike<number>, start = 0): boolean {
  for (let d = 0; d < lower.length; d++)
    if (!(x[start + d] >= lower[d] && x[start + d] <= upper[d])) return false;
  return true;
}

/** The first row with a coordinate that is nan, inf or nearly so, or −1. */
export function firstLostRow({ numbers, width, dimensions }: Recording): number {
  for (let k = 0; k < numbers.length; k++)
    if (!isPlace(numbers[k]) && k % width < dimensions) return Math.floor(k / width);
  return -1;
}

/** The size that most stands out among the longer half of the steps, or else the longest. */
function capAmong(sizes: Float64Array, error: number): Cap {
  const sorted = sizes.toSorted();
  const count = sorted.length;
  let cap: Cap = { from: sorted[count - 1] - 2 * error, to: Infinity, isCertain: false };
  let best = CAP_SIGNIFICANCE;
  for (let k = 0, near = 0, below = 0; k < count; k++) {
    while (sorted[near] < sorted[k] - 2 * error) near++;
    while (sorted[below] < sorted[k] - 8 * error) below++;
    const background = (near - below) / 3;
    const significance = (k - near - background) / Math.sqrt(background + 1);
    if (k < count / 2 || sorted[k] < 10 * error || significance <= best) continue;
    best = significance;
    const isCertain = significance > 3 * CAP_SIGNIFICANCE && count - k < (k - near) / 2;
    cap = { from: sorted[k] - 2 * error, to: sorted[k] + 2 * error, isCertain };
  }
  return cap;
}

/** Particles that come from afar to the very same outermost value have been stopped there. */
function stopsAtWalls(x: Float64Array, error: Float64Array, frame: number, seen: Box): boolean {
  const dimensions = seen.lower.length;
  const arrivals = new Int32Array(2 * dimensions);
  // Some programs put all who leave in one iteration on the same random point, so that counts once.
  const lastArrival = new Int32Array(2 * dimensions);
  let nearMisses = 0;
  for (let k = frame; k < x.length; k++) {
    const d = k % dimensions;
    if (Math.abs(x[k] - x[k - frame]) < 20 * error[k]) continue;
    const [fromLower, fromUpper] = [x[k] - seen.lower[d], seen.upper[d] - x[k]];
    const [side, iteration] = [2 * d + Number(fromUpper < fromLower), Math.floor(k / frame)];
    const gap = Math.min(fromLower, fromUpper);
    if (gap > 0) nearMisses += Number(gap < 5 * error[k]);
    else if (lastArrival[side] < iteration) {
      arrivals[side]++;
      lastArrival[side] = iteration;
    }
  }
  const repeats = arrivals.reduce((sum, count) => sum + Math.max(0, count - 1), 0);
  return repeats >= 3 + 2 * nearMisses;
}

export function* movesOf(recording: Recording, lostRow: number): Pausable<Moves> {
  const { particles, dimensions, width } = recording;
  const frame = particles * dimensions;
  const end = lastIteration(recording);
  const last = Math.min(
    lostRow < 0 ? end : Math.floor(lostRow / particles) - 1,
    particles > MAX_PARTICLES_CHECKED ? 0 : MAX_ITERATIONS_CHECKED,
    Math.max(MIN_ITERATIONS_CHECKED, Math.floor(MAX_COORDINATES / frame)),
  );
  const [x, error] = [new Float64Array((last + 1) * frame), new Float64Array((last + 1) * frame)];
  for (let k = 0; k < x.length; k++) {
    const from = Math.floor(k / dimensions) * width + (k % dimensions);
    x[k] = recording.numbers[from];
    error[k] = recording.errors[from];
  }
  yield;
  const seen = boxOf(x, dimensions);
  const lengths = new Float64Array(last * particles);
  const caps: Cap[] = [];
  let squaredErrors = 0;
  for (let d = 0; d < dimensions; d++) {
    const sizes = lengths.map((_, row) =>
      Math.abs(x[row * dimensions + d + frame] - x[row * dimensions + d]),
    );
    sizes.forEach((size, row) => (lengths[row] += size * size));
    // Capped steps are long, and so are made among numbers as large as those of the start.
    let stepError = 0;
    for (let k = d; k < Math.min(x.length, 3 * frame); k += dimensions)
      stepError = Math.max(stepError, 2 * error[k]);
    squaredErrors += stepError * stepError;
    caps.push(capAmong(sizes, stepError));
    yield;
  }
  lengths.forEach((sum, row) => (lengths[row] = Math.sqrt(sum)));
  const start = boxOf(x.subarray(0, frame), dimensions);
  const stops = stopsAtWalls(x, error, frame, seen);
  const isUnbounded = seen.upper.some(
    (upper, d) => upper - seen.lower[d] > MAX_BOX_TO_START * (start.upper[d] - start.lower[d]),
  );
  return {
    particles,
    dimensions,
    last,
    end,
    x,
    error,
    seen,
    start,
    stopsAtWalls: stops,
    mayJump: !stops && !(isUnbounded && particles >= 5),
    caps,
    lengthCap: capAmong(lengths, Math.sqrt(squaredErrors)),
    lengths,
  };
}

export const mayBeCapped = ({ from, to }: Cap, size: number): boolean => size >= from && size <= to;

/** 1 or −1 if coordinate d, at index k, lies on the upper or the lower wall, and otherwise 0. */
export function wallAt({ x, seen, stopsAtWalls: stops }: Moves, k: number, d: number): number {
  if (!stops) return 0;
  return x[k] === seen.upper[d] ? 1 : x[k] === seen.lower[d] ? -1 : 0;
}
