import { expect, test } from 'vitest';
import {
  aggregated,
  choiceAt,
  costsOf,
  jobsFor,
  measureOf,
  valueAlong,
} from '../../../src/experiments/tune/plan.ts';
import { planWith } from '../support.ts';
import { english } from '../../../src/locales/translator.ts';
import { describeAggregate } from '../../../src/experiments/tune/describeAggregate.ts';

test('a point of the map sets every key of each axis', () => {
  expect(choiceAt(planWith(), [0.25, 0.5])).toEqual({ omega: 0.25, phiP: 2, phiG: 2 });
});

test('a count is rounded', () => {
  expect(valueAlong({ keys: ['particles'], from: 1, to: 100 }, 0.3)).toBe(31);
});

test('a chance above 1 is not passed off as 1', () => {
  const plan = planWith({ trials: [{ settings: { algorithm: 'differential-evolution' } }] });
  const jobsAt = (share) =>
    jobsFor(plan, {
      differentialCrossover: valueAlong({ keys: ['differentialCrossover'], from: 0, to: 2 }, share),
    });
  expect([0.5, 0.6].map((share) => jobsAt(share).length)).toEqual([1, 0]);
});

test('the cells of a narrow range still differ', () => {
  const axis = { keys: ['omega'], from: 0.7298, to: 0.7299 };
  expect([0.25, 0.5, 0.75].map((share) => valueAlong(axis, share))).toEqual([
    0.729825, 0.72985, 0.729875,
  ]);
});

// By hand: ∛(1 × 10 × 10⁵) = 100; an error of 0 counts as 10⁻¹²; √(100 × 10⁻¹²) = 10⁻⁵.
test.each([
  ['mean', [[1, 10, 1e5]], 100, 'Geometric mean of the final error over 3 seeds'],
  ['median', [[1, 10, 1e5]], 10, 'Median of the final error over 3 seeds'],
  [
    'mean',
    [
      [1, 10, 1e5],
      [0, 0, 0],
    ],
    1e-5,
    'Geometric mean of the final error over 3 seeds, then the geometric mean over 2 benchmarks',
  ],
])('the %s of %j is what its description says', (aggregate, runs, expected, description) => {
  const plan = planWith({
    aggregate,
    seeds: [1, 2, 3],
    trials: runs.map(() => planWith().trials[0]),
  });
  const cost = aggregated(
    plan,
    costsOf(
      plan,
      runs.map((finals) => ({ finals })),
    ),
  );
  expect(measureOf(plan, cost) / expected).toBeCloseTo(1, 12);
  expect(english(describeAggregate(plan))).toBe(description);
});

test('with no known maximum, a higher mean score is a lower cost', () => {
  const plan = planWith({ trials: [{ scoring: { sign: -1, bestPossible: null } }] });
  const cost = aggregated(plan, costsOf(plan, [{ finals: [2, 4] }]));
  expect([cost, measureOf(plan, cost)]).toEqual([-3, 3]);
});
