/** Work that pauses often, so that it can be spread over frames. */
export type Work<Result> = Generator<void, Result>;

const FRAME_BUDGET_MS = 7;
const ROWS_BETWEEN_PAUSES = 8;

/** Works for part of a frame. Null if there is more to do. */
export function workFor<Result>(work: Work<Result>, milliseconds = FRAME_BUDGET_MS): Result | null {
  const deadline = performance.now() + milliseconds;
  do {
    const next = work.next();
    if (next.done) return next.value;
  } while (performance.now() < deadline);
  return null;
}

/** The loop over a row stays in an ordinary function, since engines optimize generators poorly. */
export function* eachRow(rows: number, doRow: (row: number) => void): Work<void> {
  for (let row = 0; row < rows; row++) {
    doRow(row);
    if (row % ROWS_BETWEEN_PAUSES === 0) yield;
  }
}
