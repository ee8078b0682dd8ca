/** Long work that pauses often, so that it can be spread over time. It yields the share that is done. */
export type Task<Result> = Generator<number, Result>;

/** Does all of it now. */
export function finish<Result>(task: Generator<unknown, Result>): Result {
  for (;;) {
    const next = task.next();
    if (next.done) return next.value;
  }
}

/** A task as the stretch of a longer one that begins at the share `from` and has this `length`. */
export function* within<Result>(part: Task<Result>, from: number, length: number): Task<Result> {
  for (;;) {
    const next = part.next();
    if (next.done) return next.value;
    yield from + length * next.value;
  }
}

/** Long work that reports no progress. It says `yield` wherever the page may draw a frame. */
export type Pausable<Result> = Generator<void, Result>;

/** What a hook returns: its result, or else the work that leads to it. */
export type MaybePausable<Result> = Result | Pausable<Result>;

const isPausable = <Result>(work: MaybePausable<Result>): work is Pausable<Result> =>
  (work as Partial<Pausable<Result>> | null | undefined)?.next instanceof Function;

/** The result of a hook, without a pause. */
export const withoutPause = <Result>(work: MaybePausable<Result>): Result =>
  isPausable(work) ? finish(work) : work;

/** A hook as part of a task, which has got as far as `share`. */
export function* asTask<Result>(work: MaybePausable<Result>, share: number): Task<Result> {
  if (!isPausable(work)) return work;
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
    yield share;
  }
}
