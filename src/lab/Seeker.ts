import type { Run } from '../scene/timeline/Run.ts';

const SLICE_MS = 25;

/** Schedules a slice, and returns the function that calls it off. */
function soon(slice: () => void): () => void {
  const timer = setTimeout(slice);
  return () => clearTimeout(timer);
}

export interface SeekProgress {
  readonly target: number;
  /** From 0 to 1. */
  readonly share: number;
}

/** Seeks in slices of time, so that a long way leaves the page responsive and can be cancelled. */
export class Seeker {
  private pending: { slice: () => void; callOff: () => void; resolve: () => void } | null = null;

  /** `report` hears of the progress after each slice, and of null at the end. */
  constructor(
    private readonly run: Run,
    private readonly report: (progress: SeekProgress | null) => void,
  ) {}

  get isSeeking(): boolean {
    return this.pending !== null;
  }

  /** A short seek is complete on return. The promise also resolves if the seek is cancelled. */
  seek(target: number, later = soon): Promise<void> {
    this.abandon();
    const { run } = this;
    run.approach(target);
    const from = run.iteration;
    return new Promise((resolve) => {
      const slice = (): void => {
        const deadline = performance.now() + SLICE_MS;
        while (run.iteration < target && run.step() && performance.now() < deadline);
        if (run.iteration < target && !run.engine.finished()) {
          this.pending = { slice, callOff: later(slice), resolve };
          this.report({ target, share: (run.iteration - from) / (target - from) });
        } else {
          this.pending = null;
          this.report(null);
          resolve();
        }
      };
      slice();
    });
  }

  /** Goes on with a seek without a break, for at most this long. */
  hurry(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    while (this.pending && performance.now() < deadline) {
      this.pending.callOff();
      this.pending.slice();
    }
  }

  /** Stops where it has got to. */
  cancel(): void {
    if (this.abandon()) this.report(null);
  }

  private abandon(): boolean {
    if (!this.pending) return false;
    this.pending.callOff();
    this.pending.resolve();
    this.pending = null;
    return true;
  }
}
