import { namesParticles } from './columns.ts';
import { isLabelled, linesOf, printedCells } from './lines.ts';

const SAMPLE_LINES = 40;
const SAMPLE_CHARACTERS = 200_000;

/** Of two counters in nested loops, one goes on by 1 while the other stays, or the first starts over. */
function countsInLoops(pairs: readonly number[][]): boolean {
  const steps = pairs.slice(1).map(([a, b], k) => [a - pairs[k][0], b - pairs[k][1]]);
  const inner = [0, 1].map(
    (k) => steps.filter((step) => Math.abs(step[k]) === 1 && step[1 - k] === 0).length,
  );
  const k = inner[0] > inner[1] ? 0 : 1;
  const outer = steps.filter((step) => step[1 - k] !== 0 && step[k] !== 0).length;
  // A list of cities that lie on one line also counts in its first column, but has only three.
  const isList = k === 0 && outer === 0 && pairs[0].length === 3;
  return (
    steps.length >= 3 &&
    !isList &&
    inner[k] >= 0.45 * steps.length &&
    inner[k] + outer >= 0.8 * steps.length
  );
}

/** Whether a text is meant as a recording, even one with a bad line, and not as cities, items or a saved run. */
export function looksLikeRecording(text: string): boolean {
  if (/^\s*\{/.test(text) && text.includes('"format"')) return false;
  const rows: number[][] = [];
  let count = 0;
  for (const { text: line } of linesOf(text.slice(0, SAMPLE_CHARACTERS))) {
    if (count++ >= SAMPLE_LINES) break;
    const cells = printedCells(line.slice(0, 2000), false);
    if (namesParticles(cells)) return true;
    const numbers = (isLabelled(line) ? printedCells(line.slice(0, 2000), true) : cells).map(
      Number,
    );
    if (numbers.length >= 3 && numbers.slice(0, 2).every(Number.isInteger)) rows.push(numbers);
  }
  // pandas puts the number of the row first.
  const unindexed = rows.filter(({ length }) => length > 3).map((row) => row.slice(1));
  return countsInLoops(rows) || countsInLoops(unindexed);
}
