import type { Task } from '../core/task.ts';
import { workUntil } from '../render/work.ts';

/** Long work goes on for this long at a time, and then lets the page answer. */
export const SLICE_MS = 25;
/** Work that someone waits for gets a longer first try, so that nearly all of it is done at once. */
export const FIRST_TRY_MS = 50;

/** True if the task is done within its first try. */
export const tryNow = (task: Task<void>): boolean =>
  workUntil(task, performance.now() + FIRST_TRY_MS).done === true;
