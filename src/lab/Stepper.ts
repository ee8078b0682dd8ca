import type { Task } from '../core/task.ts';
import type { Settings } from '../scene/settings/all.ts';
import type { Run } from '../scene/timeline/Run.ts';
import { workUntil } from '../render/work.ts';
import { SLICE_MS } from './slices.ts';

/** An iteration that is expected to take less than this is done in one piece, which is far quicker. */
const MAX_UNBROKEN_MS = 100;
/** A costly iteration is remembered for a while, as the next may well be another. */
const FADING = 0.9;

/**
 * How many times the work of an iteration that made `evaluations` the next may be. Particles that
 * were outside the box can all come back, and some algorithms have rare bursts of evaluations.
 */
function possibleGrowth(
  { algorithm, size, dimensions }: Run['engine'],
  evaluations: number,
): number {
  const peak = size * (algorithm.peakEvaluationsPerTurn?.(dimensions) ?? 1);
  return Math.max(1, peak / Math.max(1, evaluations));
}

/**
 * Takes a run through its start and its iterations without holding up the page. A costly iteration
 * is worked out in slices on a copy, so that the run itself is always at a whole iteration.
 */
export class Stepper {
  /** How much is done of the piece of work that is under way. */
  share = 0;
  private job: { task: Task<void>; revision: number } | null = null;
  private spentMs = 0;
  private expected: { settings: Settings; milliseconds: number } | null = null;

  constructor(private readonly run: Run) {}

  /** True once the run is at `target`, or has finished before it. Otherwise call it again. */
  workTowards(target: number, deadline: number): boolean {
    const { run } = this;
    const hasArrived = (): boolean =>
      run.isStarted && (run.iteration >= target || run.engine.finished() !== null);
    if (this.job?.revision !== run.revision) this.forget();
    if (run.pendingStart && !this.isDone(run.pendingStart, deadline)) return false;
    for (let now = performance.now(); !hasArrived();) {
      const began = now;
      const { settings } = run.engine;
      const { evaluations } = run.engine.state;
      const expectedMs = this.expected?.settings === settings ? this.expected.milliseconds : null;
      const isWhole = this.iterate(expectedMs ?? Infinity, deadline);
      now = performance.now();
      this.spentMs += now - began;
      if (!isWhole) return false;
      const growth = possibleGrowth(run.engine, run.engine.state.evaluations - evaluations);
      this.expected = {
        settings,
        milliseconds: Math.max(growth * this.spentMs, FADING * (expectedMs ?? 0)),
      };
      this.forget();
      if (now >= deadline) return hasArrived();
    }
    return true;
  }

  /** The same as part of a longer task. */
  *goTo(target: number): Task<void> {
    while (!this.workTowards(target, performance.now() + SLICE_MS)) yield this.share;
    yield 1;
  }

  /** Drops the copy that is part of the way through an iteration. */
  forget(): void {
    this.job = null;
    this.share = 0;
    this.spentMs = 0;
  }

  /** False if the iteration is not yet whole. */
  private iterate(expectedMs: number, deadline: number): boolean {
    const { run } = this;
    if (!this.job && expectedMs < MAX_UNBROKEN_MS && !run.hasManyChangesNext) return run.step();
    this.job ??= { task: run.stepInSlices(), revision: run.revision };
    return this.isDone(this.job.task, deadline);
  }

  private isDone(task: Task<void>, deadline: number): boolean {
    const { done = false, value } = workUntil(task, deadline);
    this.share = value ?? 0;
    return done;
  }
}
