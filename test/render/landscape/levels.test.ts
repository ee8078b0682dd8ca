import { bisectRight, range } from 'd3-array';
import { expect, test } from 'vitest';
import { createProblem } from '../../../src/host/library.ts';
import { benchmarks } from '../../../src/catalogue/problems/list.ts';
import { chooseLevels } from '../../../src/render/landscape/levels.ts';

/** The levels of a problem's box, and how many of 96 × 96 samples fall in each band. */
function bandsOf(settings, sign = 1) {
  const { lower, upper, evaluate, optima } = createProblem(settings);
  const along = (d, k) => lower[d] + ((upper[d] - lower[d]) * k) / 95;
  const costs = Float64Array.from(
    range(96 * 96),
    (k) => sign * evaluate([along(0, k % 96), along(1, Math.floor(k / 96))]),
  );
  const levels = chooseLevels(costs, sign, optima[0]?.value);
  const counts = Array(levels.thresholds.length + 1).fill(0);
  for (const cost of costs) if (!Number.isNaN(cost)) counts[bisectRight(levels.thresholds, cost)]++;
  return { ...levels, counts, optimum: optima[0]?.value };
}

test.each(benchmarks.filter(({ id }) => id !== 'easom'))(
  '$name has many visible bands, and none swamps the rest',
  ({ id }) => {
    const { thresholds, counts, optimum } = bandsOf({ problem: id });
    expect(counts.filter((count) => count >= 0.005 * 96 * 96).length).toBeGreaterThanOrEqual(8);
    expect(Math.max(...counts)).toBeLessThan(0.3 * 96 * 96);
    expect(thresholds).toEqual([...new Set(thresholds)].toSorted((a, b) => a - b));
    expect(thresholds[0]).toBeGreaterThan(optimum);
  },
);

test('Easom’s needle gets rings round it, on a plateau of one colour', () => {
  const { thresholds, counts } = bandsOf({ problem: 'easom' });
  expect(thresholds.filter((level) => level <= -1 || level >= 0)).toEqual([]);
  expect(counts.filter((count) => count > 0).length).toBeGreaterThanOrEqual(4);
  expect(counts.at(-1)).toBeGreaterThan(0.99 * 96 * 96);
});

test('a needle that every sample misses is still given levels', () => {
  const { thresholds, flatCost } = chooseLevels(new Float64Array(100), 1, -1);
  expect(flatCost).toBeNull();
  expect(thresholds[0]).toBeLessThan(-0.5);
});

test('when maximizing, the narrow bands are round the peak', () => {
  const { counts, thresholds } = bandsOf({ formula: '100 - x^2 - y^2', goal: 'max' }, -1);
  expect(-thresholds[0]).toBeGreaterThan(99);
  expect(counts[0]).toBeLessThan(counts.at(-1) / 10);
});

test.each(['1', 'sin^2(x) + cos^2(x)'])('%s is flat, rounding errors and all', (formula) => {
  expect(bandsOf({ formula })).toMatchObject({ thresholds: [], flatCost: expect.closeTo(1, 14) });
});

test('a landscape of two values has a level between them', () => {
  const { counts } = bandsOf({ formula: 'x / abs(x)' });
  expect(counts.filter(Boolean)).toEqual([48 * 96, 48 * 96]);
});

test('undefined parts are reported, and do not spoil the levels of the rest', () => {
  const { hasUndefined, counts } = bandsOf({ formula: 'log(x) + y' });
  expect(hasUndefined).toBe(true);
  expect(counts.filter(Boolean).length).toBeGreaterThanOrEqual(8);
  expect(bandsOf({ formula: 'sqrt(-1 - x^2)' })).toMatchObject({
    thresholds: [],
    flatCost: null,
    hasUndefined: true,
  });
});
