// Spreading long work over frames. It is not in core/task.ts, since the core may not read the clock.

import { clamp } from '../core/math/vectors.ts';
import type { Pausable } from '../core/task.ts';

const FRAME_BUDGET_MS = 7;
/** What is left of a frame after this is for the marks, React and the browser's own work. */
const USABLE_FRAME_MS = 9;
const MIN_SLICE_MS = 2;
const ROWS_BETWEEN_PAUSES = 8;

/** Takes work on until it is done or the clock passes `deadline`, and gives its last step. */
export function workUntil<Progress, Result>(
  work: Generator<Progress, Result>,
  deadline: number,
): IteratorResult<Progress, Result> {
  let next = work.next();
  while (!next.done && performance.now() < deadline) next = work.next();
  return next;
}

/** Works for part of a frame. Null if there is more to do. */
export function workFor<Result>(
  work: Pausable<Result>,
  milliseconds = FRAME_BUDGET_MS,
): Result | null {
  const { done, value } = workUntil(work, performance.now() + milliseconds);
  return done ? value : null;
}

/** How long work that can wait may take in the frame that began at `frameStart`. */
export const spareTime = (frameStart: number): number =>
  clamp(frameStart + USABLE_FRAME_MS - performance.now(), MIN_SLICE_MS, FRAME_BUDGET_MS);

/** The loop over a row stays in an ordinary function, since engines optimize generators poorly. */
export function* eachRow(rows: number, doRow: (row: number) => void): Pausable<void> {
  for (let row = 0; row < rows; row++) {
    doRow(row);
    if (row % ROWS_BETWEEN_PAUSES === 0) yield;
  }
}
