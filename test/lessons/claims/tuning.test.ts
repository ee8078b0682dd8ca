import { expect, test } from 'vitest';
import { stabilityOf } from '../../../src/analysis/stability.ts';
import { performAtOnce, seedsFrom } from '../../../src/experiments/job.ts';
import { verdictsOf } from '../../../src/experiments/statistics/verdicts.ts';
import { metaOptimize } from '../../../src/experiments/tune/metaOptimize.ts';
import { choiceAt } from '../../../src/experiments/tune/plan.ts';
import { cellCentre, sweep } from '../../../src/experiments/tune/sweep.ts';
import { TUNER_STEPS, TUNERS } from '../../../src/experiments/tune/tuners.ts';
import { planOf } from '../../../src/experiments/tune/planOf.ts';
import { experiment, runner, SEEDS, share, stepOf } from './support.ts';

test('between near twins the winner changes within a few seeds, and neither is better', async () => {
  const { wins, races } = await experiment(stepOf('tuning', 1, 'No, the winner keeps changing'));
  expect(wins).toEqual([]);
  expect(new Set(races.slice(0, 4).map(([first, second]) => first < second)).size).toBe(2);
});

test('true twins differ significantly about one time in twenty', () => {
  const { run } = stepOf('tuning', 1, 'No, the winner keeps changing');
  const sample = (k) =>
    performAtOnce({ settings: { ...run, maxIterations: 0 }, seeds: seedsFrom(1 + 20 * k, 20) })
      .finals;
  const verdicts = Array.from(
    { length: 200 },
    (_, k) => verdictsOf([sample(2 * k), sample(2 * k + 1)])[0],
  );
  // 200 trials at 5% give 10 ± 3.1. These bounds are two and a half deviations.
  const count = verdicts.filter(({ isClear }) => isClear).length;
  expect(count).toBeGreaterThan(2);
  expect(count).toBeLessThan(18);
});

test('the small swarm leads early, gets stuck, and loses in the end', async () => {
  const step = stepOf('tuning', 2, 'It depends on the budget');
  const { wins, medians, medianAt } = await experiment(step);
  expect(wins).toEqual(['1>0']);
  expect(medianAt(0, 2000)).toBeLessThan(medianAt(1, 2000));
  expect(medianAt(0, step.page.budget / 2)).toBeCloseTo(medians[0], 2);
  expect((await experiment({ ...step, page: { ...step.page, budget: 2000 } })).wins).toEqual([
    '0>1',
  ]);
});

test.each([
  ['the step’s seeds', {}],
  ['20 seeds', { repeats: 20 }],
])('over %s, the best cells form a falling band inside the order-2 region', async (_, more) => {
  const { run, page } = stepOf('tuning', 3, 'Inside the order-2 region');
  const plan = planOf(run, { ...page, ...more }, []);
  const { costs, side } = await sweep(plan, page.cells, runner, () => {});
  const cells = Array.from(costs, (cost, cell) => ({
    cost,
    ...choiceAt(plan, cellCentre(cell, side)),
  }));
  const ranked = cells.toSorted((a, b) => a.cost - b.cost);
  const bestTenth = ranked.slice(0, cells.length / 10);
  expect(share(bestTenth, (cell) => stabilityOf(cell).order2)).toBeGreaterThan(0.5);

  const bestPullNear = (omega) => ranked.find((cell) => Math.abs(cell.omega - omega) < 0.05).phiP;
  expect(bestPullNear(0.05)).toBeGreaterThan(bestPullNear(0.4));
  expect(bestPullNear(0.4)).toBeGreaterThan(bestPullNear(0.8));

  // The first cell has the least inertia and pull. A cost is the logarithm of an error.
  expect(stabilityOf(cells[0]).order2).toBe(true);
  expect(cells[0].cost - ranked[0].cost).toBeGreaterThan(3);
});

test('a winner tuned on two seeds does worse on fresh ones', async () => {
  const { run, page, why } = stepOf('tuning', 4, 'Worse');
  expect(why).toContain(`${TUNER_STEPS} tries`);
  const tunings = await Promise.all(
    SEEDS.map((seed) =>
      metaOptimize(planOf({ ...run, seed }, page, []), TUNERS.lus, [], runner, () => {}),
    ),
  );
  expect(tunings).toHoldAsARule(({ summaries: [winner] }) => winner.freshCost > winner.tunedCost);
});
