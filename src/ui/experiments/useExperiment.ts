import { type Message, msg } from '../../locales/message.ts';
import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { SettingsError } from '../../core/settings/SettingsError.ts';
import { runnerUntil, type Runner } from '../../experiments/job.ts';
import { Pool } from '../../experiments/Pool.ts';
import type { Exportable } from '../../lab/exportable.ts';
import { useIsPrinting, useLab, useLabState } from '../context.ts';

const UPDATE_MS = 250;
/** An experiment that is not finished when the page is printed gets this long. */
const MAX_PRINT_WAIT_MS = 5000;

export interface Progress {
  readonly share: number;
  readonly secondsLeft: number | null;
}

export interface ExperimentState<Result> {
  /** While it runs, as much as there is so far. */
  readonly result: Result | null;
  readonly progress: Progress | null;
  readonly error: Message | null;
}

/** `report` takes the share that is done, and perhaps a partial result. */
export type Experiment<Result> = (
  run: Runner,
  report: (share: number, partial?: Result) => void,
) => Promise<Result>;

const IDLE = { result: null, progress: null, error: null };

/**
 * Runs `experiment` while `autorun` is on, and again whenever it is replaced. So a link with
 * `autorun` gives the results too, without having to hold them. While it is off, `preview` is run.
 */
export function useExperiment<Result>(
  whole: Experiment<Result>,
  preview?: Experiment<Result>,
): ExperimentState<Result> & { start(): void; cancel(): void } {
  const lab = useLab();
  const autorun = useLabState((state) => state.page.autorun);
  const experiment = autorun ? whole : preview;
  const isPrinting = useIsPrinting();
  const [pool] = useState(() => new Pool());
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<ExperimentState<Result> & { of?: Experiment<Result> }>(IDLE);

  useEffect(() => {
    const callOff = lab.player.frames.once(() => pool.open());
    return () => {
      callOff();
      pool.close();
    };
  }, [lab, pool]);

  useEffect(() => {
    if (!experiment) return;
    const stop = new AbortController();
    const show = (next: Partial<ExperimentState<Result>>): void =>
      void (stop.signal.aborted || setState({ ...IDLE, ...next, of: experiment }));
    async function perform(): Promise<void> {
      const start = performance.now();
      let [shownAt, hasResult] = [start, false];
      show({ progress: { share: 0, secondsLeft: null } });
      try {
        const result = await experiment!(pool.runner(stop.signal), (share, partial) => {
          const now = performance.now();
          if (now - shownAt < UPDATE_MS && (hasResult || !partial)) return;
          [shownAt, hasResult] = [now, partial !== undefined];
          show({
            result: partial ?? null,
            progress: {
              share,
              secondsLeft: share > 0 ? ((now - start) * (1 - share)) / share / 1000 : null,
            },
          });
        });
        show({ result });
      } catch (error) {
        show({
          error:
            error instanceof SettingsError
              ? error.description
              : msg('The experiment failed: {detail}', { detail: String(error) }),
        });
      }
    }
    // In a frame, so that an embed waits until it is seen.
    const callOff = lab.player.frames.once(() => void perform());
    return () => {
      callOff();
      stop.abort();
    };
  }, [lab, pool, experiment, attempt]);

  const shown = experiment && state.of === experiment ? state : IDLE;
  const isDone = shown.result !== null && shown.progress === null;
  useEffect(() => {
    if (!isPrinting || isDone) return;
    // Promises that wait for nothing settle before the browser prints. A failure shows in the run above.
    experiment?.(runnerUntil(performance.now() + MAX_PRINT_WAIT_MS), () => {}).then(
      (result) => flushSync(() => setState({ ...IDLE, result, of: experiment })),
      () => {},
    );
  }, [isPrinting, isDone, experiment]);

  return {
    ...shown,
    ...(!autorun && { progress: null }),
    start() {
      setAttempt(attempt + 1);
      void lab.set({ autorun: true });
    },
    cancel: () => void lab.set({ autorun: false }),
  };
}

/** For experiments whose progress is simply the share of their jobs that is done. */
export const counting =
  (run: Runner, report: (share: number) => void): Runner =>
  (jobs) => {
    let done = 0;
    return run(jobs, () => report(++done / jobs.length));
  };

/** Offers these in the Share dialog for as long as the view is open. */
export function useExports(exportables: readonly Exportable[]): void {
  const lab = useLab();
  useEffect(() => {
    lab.offerExports(exportables);
    return () => lab.offerExports(null);
  }, [lab, exportables]);
}
