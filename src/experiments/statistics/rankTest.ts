import { checkSample } from './checkSample.ts';
import { normalTail } from './normal.ts';

export interface RankTest {
  /** Mann and Whitney's U for the first sample. */
  readonly u: number;
  /** Two-sided. */
  readonly p: number;
  /** Vargha and Delaney's A: the chance that a draw from the first is lower, ties counting half. */
  readonly chanceLower: number;
}

/** The Mann–Whitney test by its normal approximation, corrected for ties and for continuity. */
export function rankTest(first: readonly number[], second: readonly number[]): RankTest {
  checkSample('The first sample', first);
  checkSample('The second sample', second);
  const all = [
    ...first.map((value) => ({ value, isFirst: true })),
    ...second.map((value) => ({ value, isFirst: false })),
  ];
  all.sort((a, b) => Number(a.value > b.value) - Number(a.value < b.value));
  let rankSum = 0;
  let tieSum = 0;
  for (let start = 0, end = 0; start < all.length; start = end) {
    while (end < all.length && all[end].value === all[start].value) end++;
    rankSum +=
      (all.slice(start, end).filter(({ isFirst }) => isFirst).length * (start + end + 1)) / 2;
    tieSum += (end - start) ** 3 - (end - start);
  }
  const [pairs, total] = [first.length * second.length, all.length];
  const u = rankSum - (first.length * (first.length + 1)) / 2;
  const variance = (pairs / 12) * (total + 1 - tieSum / (total * (total - 1)));
  const z = Math.max(0, Math.abs(u - pairs / 2) - 0.5) / Math.sqrt(variance);
  return { u, p: variance > 0 ? Math.min(1, 2 * normalTail(z)) : 1, chanceLower: 1 - u / pairs };
}

/** Holm's correction for making several tests at once. */
export function holm(pValues: readonly number[]): number[] {
  checkSample('The list of p-values', pValues);
  const stray = pValues.find((p) => p < 0 || p > 1);
  if (stray !== undefined) throw new RangeError(`A p-value must be from 0 to 1, not ${stray}.`);
  const order = pValues.map((_, k) => k).toSorted((a, b) => pValues[a] - pValues[b]);
  const corrected = [...pValues];
  let floor = 0;
  order.forEach(
    (k, rank) =>
      (corrected[k] = floor = Math.min(1, Math.max(floor, (order.length - rank) * pValues[k]))),
  );
  return corrected;
}
