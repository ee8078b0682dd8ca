import { finish, type Pausable } from '../core/task.ts';
import type { FrameInfo } from './Camera.ts';
import { spareTime, workFor } from './work.ts';

export interface Refined<Request, Result> {
  readonly request: Request;
  readonly result: Result;
  readonly isFine: boolean;
}

/** Makes a picture a few milliseconds at a time: a quick draft first, and then the fine one. */
export class Refiner<Request, Result> {
  /** The last that was finished, which may be for an earlier request. */
  latest: Refined<Request, Result> | null = null;
  private job: { work: Pausable<Result>; request: Request; isFine: boolean } | null = null;

  /** `make` is given the draft when it is to make the fine one. */
  constructor(
    private readonly isSame: (a: Request, b: Request) => boolean,
    private readonly make: (request: Request, draft: Result | null) => Pausable<Result>,
  ) {}

  /** Works towards the request for part of a frame, or for print to the end. True if there is more to do. */
  advance(request: Request, { now, isForPrint }: FrameInfo): boolean {
    if (isForPrint) {
      while (this.work(request, finish));
      return false;
    }
    // A draft that is under way is waited for. Its first frame is often busy with what caused it.
    const isUrgent = this.job !== null && !this.job.isFine;
    return this.work(request, (work) => workFor(work, isUrgent ? undefined : spareTime(now)));
  }

  private work(request: Request, perform: (work: Pausable<Result>) => Result | null): boolean {
    // A draft is always finished, or a landscape that keeps moving would never appear.
    if (this.job?.isFine && !this.isSame(this.job.request, request)) this.job = null;
    if (!this.job) {
      const current = this.latest && this.isSame(this.latest.request, request) ? this.latest : null;
      if (current?.isFine) return false;
      this.job = { work: this.make(request, current?.result ?? null), request, isFine: !!current };
    }
    const result = perform(this.job.work);
    if (result) {
      this.latest = { request: this.job.request, isFine: this.job.isFine, result };
      this.job = null;
    }
    return true;
  }
}
