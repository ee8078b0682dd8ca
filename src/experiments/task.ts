import type { Task } from '../core/task.ts';

const SLICE_MS = 25;

/** Runs a task in slices, so that the page stays alive. Null if it was cancelled. */
export async function runTask<Result>(
  task: Task<Result>,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<Result | null> {
  while (!signal.aborted) {
    const deadline = performance.now() + SLICE_MS;
    let next = task.next();
    while (!next.done && performance.now() < deadline) next = task.next();
    if (next.done) return next.value;
    onProgress?.(next.value);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return null;
}
