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
  readonly effect: 'small' | 'medium' | 'large';
}

/** Vargha and Delaney's guide. */
const effectOf = (chance: number): Verdict['effect'] =>
  chance >= 0.71 ? 'large' : chance >= 0.64 ? 'medium' : 'small';

/** Every pair of samples, compared. Lower costs are better. */
export function verdictsOf(costs: readonly (readonly number[])[]): Verdict[] {
  if (costs.length === 0) throw new RangeError('There are no samples to compare.');
  costs.forEach((sample, k) => checkSample(`Sample ${k + 1}`, sample));
  if (costs.length === 1) return [];
  const tests = costs.flatMap((first, a) =>
    costs.slice(a + 1).map((second, k) => ({ a, b: a + 1 + k, ...rankTest(first, second) })),
  );
  const corrected = holm(tests.map(({ p }) => p));
  return tests.map(({ a, b, chanceLower }, k) => {
    const pair: Verdict['pair'] = chanceLower >= 0.5 ? [a, b] : [b, a];
    const [p, chance] = [corrected[k], Math.max(chanceLower, 1 - chanceLower)];
    return { pair, p, chance, isClear: p < SIGNIFICANCE, effect: effectOf(chance) };
  });
}
