import type { Task } from '../core/task.ts';
import { perform, type Job, type Outcome, type Runner } from './job.ts';
import { outcomesOf, type Reply } from './reply.ts';
import { runTask } from './task.ts';
// Inline and classic, since that is the only kind of worker that runs in a sandbox or from file://.
import JobWorker from './worker.ts?worker&inline';

const MAX_WORKERS = 8;
/** Long enough that messages cost little, short enough that results keep coming. */
const BATCH_MS = 80;

/**
 * Performs a batch, and rejects if a job throws. Null means that it could not: it was stopped, or
 * it is not allowed to run.
 */
type BatchExecutor = (jobs: Job[], signal: AbortSignal) => Promise<Outcome[] | null>;

function* performAll(jobs: Job[]): Task<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const job of jobs) outcomes.push(yield* perform(job));
  return outcomes;
}

/** Runs a batch on the page. It pauses first, so that quick batches in a row still leave room for frames. */
const inSlices: BatchExecutor = async (jobs, signal) => {
  await new Promise((resolve) => setTimeout(resolve));
  return runTask(performAll(jobs), signal);
};

/** Workers that share out jobs. Where workers are denied, the page does them in slices of time. */
export class Pool {
  private workers: Worker[] = [];
  private isDenied = false;

  constructor(private readonly size = Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 2)) {}

  /** Starts the workers, so that they are ready when asked. */
  open(): void {
    try {
      while (!this.isDenied && this.workers.length < this.size) {
        const worker = new JobWorker();
        worker.addEventListener('error', (event) => {
          event.preventDefault();
          this.isDenied = true;
        });
        this.workers.push(worker);
      }
    } catch {
      this.isDenied = true;
    }
  }

  close(): void {
    for (const worker of this.workers.splice(0)) worker.terminate();
  }

  /** Its promises reject with a job's error, or with the signal's reason. One call at a time. */
  runner(signal: AbortSignal): Runner {
    return async (jobs, onOutcome) => {
      signal.throwIfAborted();
      this.open();
      const outcomes: Outcome[] = [];
      const waiting = jobs.map((_, index) => index);
      // Batches shrink towards the end, so that the workers finish together.
      const shares = 2 * this.size;

      async function work(execute: BatchExecutor): Promise<void> {
        for (let batchSize = 1; waiting.length > 0 && !signal.aborted;) {
          const batch = waiting.splice(0, Math.min(batchSize, Math.ceil(waiting.length / shares)));
          const start = performance.now();
          const done = await execute(
            batch.map((index) => jobs[index]),
            signal,
          );
          if (!done) return void waiting.unshift(...batch);
          batch.forEach((index, k) => {
            outcomes[index] = done[k];
            onOutcome?.(index, done[k]);
          });
          batchSize = Math.min(
            2 * batchSize,
            Math.ceil((batch.length * BATCH_MS) / (performance.now() - start + 0.1)),
          );
        }
      }

      // After an error the other workers finish their batches, or the next call would get the replies.
      const errors: unknown[] = [];
      const giveUp = (error: unknown): void => {
        errors.push(error);
        waiting.length = 0;
      };
      if (!this.isDenied)
        await Promise.all(
          this.workers.map((worker) => work(this.executorOf(worker)).catch(giveUp)),
        );
      if (errors.length > 0) throw errors[0];
      await work(inSlices);
      signal.throwIfAborted();
      return outcomes;
    };
  }

  private executorOf(worker: Worker): BatchExecutor {
    return async (jobs, signal) => {
      const reply = await new Promise<Reply | null>((resolve) => {
        const over = new AbortController();
        const settle = (answer: Reply | null): void => {
          over.abort();
          resolve(answer);
        };
        const until = { signal: over.signal };
        worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => settle(data), until);
        worker.addEventListener('error', () => settle(null), until);
        // A worker in the middle of a batch cannot be told to stop.
        signal.addEventListener('abort', () => [this.close(), settle(null)], until);
        worker.postMessage(jobs);
      });
      return reply && outcomesOf(reply);
    };
  }
}
