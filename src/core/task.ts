/** Long work that pauses often, so that it can be spread over time. It yields the share that is done. */
export type Task<Result> = Generator<number, Result>;

/** Does all of it now. */
export function finish<Result>(task: Generator<unknown, Result>): Result {
  for (;;) {
    const next = task.next();
    if (next.done) return next.value;
  }
}
