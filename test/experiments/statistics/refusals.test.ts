import { expect, test } from 'vitest';
import { normalTail } from '../../../src/experiments/statistics/normal.ts';
import { holm, rankTest } from '../../../src/experiments/statistics/rankTest.ts';
import { quartiles, wilsonInterval } from '../../../src/experiments/statistics/summaries.ts';
import { verdictsOf } from '../../../src/experiments/statistics/verdicts.ts';

const OF_A_SAMPLE = {
  'rankTest, first': (sample) => rankTest(sample, [2, 3]),
  'rankTest, second': (sample) => rankTest([2, 3], sample),
  'verdictsOf, one of two': (sample) => verdictsOf([[2, 3], sample]),
  'verdictsOf, alone': (sample) => verdictsOf([sample]),
  quartiles,
  holm,
};

test.each(Object.entries(OF_A_SAMPLE))('%s refuses NaN, a gap and nothing', (_, statistic) => {
  expect(() => statistic([1, NaN])).toThrow('NaN at index 1');
  expect(() => statistic([undefined, 1])).toThrow('undefined at index 0');
  expect(() => statistic([])).toThrow('is empty');
});

test.each([
  [0, 0],
  [NaN, 5],
  [1, NaN],
  [6, 5],
  [-1, 5],
  [0.5, 5],
])('%f of %f has no interval', (successes, trials) => {
  expect(() => wilsonInterval(successes, trials)).toThrow('not a proportion');
});

test('a p-value is a probability, and a comparison needs samples', () => {
  expect(() => holm([0.5, 1.5])).toThrow('not 1.5');
  expect(() => verdictsOf([])).toThrow('no samples');
  expect(verdictsOf([[1, 2]])).toEqual([]);
});

test('the normal tail refuses NaN, and holds on the whole line', () => {
  expect(() => normalTail(NaN)).toThrow('NaN');
  expect([-Infinity, -1.959963984540054, Infinity].map(normalTail)).toEqual([
    1,
    expect.closeTo(0.975, 12),
    0,
  ]);
});
