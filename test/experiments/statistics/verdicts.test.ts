import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { verdictsOf } from '../../../src/experiments/statistics/verdicts.ts';
import { english } from '../../../src/locales/translator.ts';
import { verbatim } from '../../../src/locales/message.ts';
import { describeVerdict } from '../../../src/experiments/statistics/describeVerdict.ts';

const worseBy = (shift) => range(shift, shift + 100);

// Chances and p from scipy.stats.mannwhitneyu(arange(100), arange(100) + shift), SciPy 1.10.1.
test.each([
  [0, 'No clear difference between Ring and Global (50 in 100, p = 1).'],
  [3, 'No clear difference between Ring and Global (53 in 100, p = 0.47).'],
  [7, 'No clear difference between Ring and Global (57 in 100, p = 0.099).'],
  [12, 'Ring beats Global 61 times in 100: a small effect (p = 0.0059).'],
  [20, 'Ring beats Global 68 times in 100: a medium effect (p < 0.001).'],
  [100, 'Ring beats Global 100 times in 100: a large effect (p < 0.001).'],
])('costs that are worse by %i', (shift, sentence) => {
  const [verdict] = verdictsOf([worseBy(0), worseBy(shift)]);
  expect(verdict.isClear).toBe(sentence.includes('beats'));
  expect(english(describeVerdict(verdict, ['Ring', 'Global'].map(verbatim)))).toBe(sentence);
});

test('every pair is judged, the leader first, with p corrected for all three', () => {
  const verdicts = verdictsOf([worseBy(12), worseBy(12), worseBy(0)]);
  expect(verdicts.map(({ pair }) => pair.join())).toEqual(['0,1', '2,0', '2,1']);
  expect(verdicts[1].p).toBeCloseTo(3 * 0.00586900027195102, 12);
  const names = ['A', 'B', 'the winner'].map(verbatim);
  expect(english(describeVerdict(verdicts[1], names, names.with(2, verbatim('The winner'))))).toBe(
    'The winner beats A 61 times in 100: a small effect (p = 0.018).',
  );
});
