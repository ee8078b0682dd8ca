import { checkSample } from './checkSample.ts';
import { holm, rankTest } from './rankTest.ts';

const SIGNIFICANCE = 0.05;

export interface Verdict {
  /** The indices of the two, the one that leads first. */
  readonly pair: readonly [number, number];
  /** Corrected for all the pairs. */
  readonly p: number;
  /** The chance that a run of the first beats a run of the second, ties counting half. */
  readonly chance: number;
  readonly isClear: boolean;
  readonly sentence: string;
}

/** Vargha and Delaney's guide. */
const sizeOf = (chance: number): string =>
  chance >= 0.71 ? 'large' : chance >= 0.64 ? 'medium' : 'small';
const pText = (p: number): string => (p < 0.001 ? 'p < 0.001' : `p = ${Number(p.toPrecision(2))}`);

/** Every pair of samples, compared. Lower costs are better. */
export function verdictsOf(
  names: readonly string[],
  costs: readonly (readonly number[])[],
): Verdict[] {
  if (costs.length === 0) throw new RangeError('There are no samples to compare.');
  costs.forEach((sample, k) => checkSample(`The sample of ${names[k]}`, sample));
  if (costs.length === 1) return [];
  const tests = costs.flatMap((first, a) =>
    costs.slice(a + 1).map((second, k) => ({ a, b: a + 1 + k, ...rankTest(first, second) })),
  );
  const corrected = holm(tests.map(({ p }) => p));
  return tests.map(({ a, b, chanceLower }, k) => {
    const pair: Verdict['pair'] = chanceLower >= 0.5 ? [a, b] : [b, a];
    const [p, chance] = [corrected[k], Math.max(chanceLower, 1 - chanceLower)];
    const [leader, other] = pair.map((index) => names[index]);
    const isClear = p < SIGNIFICANCE;
    const sentence = isClear
      ? `${leader.replace(/^the /, 'The ')} beats ${other} ${Math.round(100 * chance)} times in 100: a ${sizeOf(chance)} effect (${pText(p)}).`
      : `No clear difference between ${leader} and ${other} (${Math.round(100 * chance)} in 100, ${pText(p)}).`;
    return { pair, p, chance, isClear, sentence };
  });
}
