import { startTransition, useLayoutEffect, useMemo, useState } from 'react';
import { Tabulator } from '../../../../lab/byHand/Tabulator.ts';
import { soon } from '../../../../lab/Seeker.ts';
import { SLICE_MS } from '../../../../lab/slices.ts';
import { workUntil } from '../../../../render/work.ts';
import type { IterationMoves } from '../../../../scene/timeline/iterationMoves.ts';
import type { RunRecord } from '../../../../scene/timeline/record.ts';
import { useLab, useLabState } from '../../../context.ts';

/** The table has a row for each coordinate of each move. More rows would make the page slow. */
const MAX_ROWS = 300;
const MAX_ROWS_AT_ONCE = 40;
const MAX_ITERATIONS = 20;
/** Above this speed the rows cannot be read as they pass, so only the latest are worked out. */
const MAX_READABLE_SPEED = 8;
export const MAX_COORDINATES = 10;

export interface Iterations {
  readonly record: RunRecord;
  /** Null until they have first been worked out for this record. */
  readonly listed: readonly IterationMoves[] | null;
  readonly maxMoves: number;
}

/** The latest iterations that fit the table, up to the present one or `ahead` of it. */
export function useIterations(ahead: 0 | 1): Iterations {
  const lab = useLab();
  const record = useLabState(() => lab.run.record);
  const last = useLabState((state) => state.readout.iteration) + ahead;
  const { particles, dimensions } = useLabState((state) => state.settings);
  const maxMoves = Math.floor(MAX_ROWS / Math.min(dimensions, MAX_COORDINATES));
  const isRushing = useLabState(
    ({ playing, page: { speed } }) => playing && (speed === 'max' || speed > MAX_READABLE_SPEED),
  );
  // Two at least, since a slip may lie in using the iteration before.
  const count = Math.min(
    isRushing ? 1 + ahead : MAX_ITERATIONS,
    Math.max(1 + ahead, Math.floor(maxMoves / particles)),
  );
  const tabulator = useMemo(
    () => new Tabulator(lab.copyOfRun(), maxMoves),
    // oxlint-disable-next-line react/exhaustive-deps -- the copy is of the record that the lab now has
    [lab, record, maxMoves],
  );
  const [found, setFound] = useState<{ by: Tabulator; listed: IterationMoves[] } | null>(null);

  useLayoutEffect(() => {
    const task = tabulator.between(Math.max(1, last - count + 1), last);
    let callOff: (() => void) | undefined;
    function work(): void {
      const { done, value } = workUntil(task, performance.now() + SLICE_MS);
      if (!done) return void (callOff = soon(work));
      const show = (): void => setFound({ by: tabulator, listed: value });
      // As a transition, React makes a long table in slices. A short one is shown without a flicker.
      const rows = value.reduce((sum, { moves }) => sum + moves.length * dimensions, 0);
      if (rows > MAX_ROWS_AT_ONCE) startTransition(show);
      else show();
    }
    work();
    return () => callOff?.();
  }, [tabulator, last, count, dimensions]);

  return { record, maxMoves, listed: found?.by === tabulator ? found.listed : null };
}
