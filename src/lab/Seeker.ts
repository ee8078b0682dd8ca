import type { Run } from '../scene/timeline/Run.ts';
import { SLICE_MS } from './slices.ts';
import type { Stepper } from './Stepper.ts';

const QUIET_STEP_MS = 400;
/** Each report draws the plot again, which may cost more than a slice. */
const REPORT_INTERVAL_MS = 100;

/** Schedules a slice, and returns the function that calls it off. */
export type Scheduler = (slice: () => void) => () => void;

export const soon: Scheduler = (slice) => {
  const timer = setTimeout(slice);
  return () => clearTimeout(timer);
};

export interface SeekProgress {
  readonly target: number;
  /** From 0 to 1. */
  readonly share: number;
}

interface SeekOptions {
  readonly schedule?: Scheduler;
  /** It only finishes a costly step, and shows no progress at first, which would flicker in play. */
  readonly isStep?: boolean;
}

/** Seeks in slices of time, so that a long way leaves the page responsive and can be cancelled. */
export class Seeker {
  private pending: {
    isStep: boolean;
    slice: () => void;
    callOff: () => void;
    resolve: () => void;
  } | null = null;

  /** `report` hears of the progress after each slice, and of null at the end. */
  constructor(
    private readonly run: Run,
    private readonly stepper: Stepper,
    private readonly report: (progress: SeekProgress | null) => void,
  ) {}

  get isSeeking(): boolean {
    return this.pending !== null;
  }

  get isStepping(): boolean {
    return this.pending?.isStep ?? false;
  }

  /** A short seek is complete on return. The promise also resolves if the seek is cancelled. */
  seek(target: number, { schedule = soon, isStep = false }: SeekOptions = {}): Promise<void> {
    this.abandon();
    const { run, stepper } = this;
    run.approach(target);
    const from = run.iteration;
    let reportAt = isStep ? performance.now() + QUIET_STEP_MS : -Infinity;
    return new Promise((resolve) => {
      const goOnLater = (): void => {
        this.pending = { isStep, slice, callOff: schedule(slice), resolve };
        if (performance.now() < reportAt) return;
        const share = (run.iteration - from + stepper.share) / Math.max(1, target - from);
        this.report({ target, share });
        reportAt = performance.now() + REPORT_INTERVAL_MS;
      };
      const slice = (): void => {
        if (!stepper.workTowards(target, performance.now() + SLICE_MS)) return goOnLater();
        this.pending = null;
        this.report(null);
        resolve();
      };
      // A start or a step that is left over has had its first try already.
      if (isStep || !run.isStarted) goOnLater();
      else slice();
    });
  }

  /** Goes on with a seek without a break, until the clock passes `deadline`. */
  hurry(deadline: number): void {
    while (this.pending && performance.now() < deadline) {
      this.pending.callOff();
      this.pending.slice();
    }
  }

  /** Stops at the last whole iteration. */
  cancel(): void {
    this.stepper.forget();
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
