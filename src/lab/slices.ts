import type { Task } from '../core/task.ts';

/** Long work goes on for this long at a time, and then lets the page answer. */
export const SLICE_MS = 25;
/** Work that someone waits for gets a longer first try, so that nearly all of it is done at once. */
export const FIRST_TRY_MS = 50;

/** Takes a task on until it is done or the clock passes `deadline`, and gives its last step. */
export function workUntil<Result>(
  task: Task<Result>,
  deadline: number,
): IteratorResult<number, Result> {
  let next = task.next();
  while (!next.done && performance.now() < deadline) next = task.next();
  return next;
}

/** True if the task is done within its first try. */
export const tryNow = (task: Task<void>): boolean =>
  workUntil(task, performance.now() + FIRST_TRY_MS).done === true;
