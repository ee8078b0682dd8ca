import { least } from 'd3-array';
import { expect, test } from 'vitest';
import { metaOptimize } from '../../../src/experiments/tune/metaOptimize.ts';
import { choiceAt } from '../../../src/experiments/tune/plan.ts';
import { TUNERS } from '../../../src/experiments/tune/tuners.ts';
import { backwards, forwards, planWith, scripted } from '../support.ts';

const DEFAULT = { id: 'default', choice: { omega: 0.5 } };
const tune = (plan, run, rivals = [DEFAULT]) =>
  metaOptimize(plan, TUNERS.lus, rivals, run, () => {});

test('a winner that only suits the tuning seeds is found out on 50 fresh ones', async () => {
  const fresh = new Set();
  const run = scripted(({ omega }, seed) => {
    if (seed <= 2) return 10 ** -omega;
    fresh.add(seed);
    return 10 ** omega;
  });
  const { summaries, verdicts } = await tune(planWith(), run);
  expect(fresh.size).toBe(50);
  expect(summaries).toMatchObject([
    {
      id: 'winner',
      choice: { omega: 1 },
      tunedCost: expect.closeTo(-1),
      freshCost: expect.closeTo(1),
    },
    { id: 'default', tunedCost: expect.closeTo(-0.5), freshCost: expect.closeTo(0.5) },
  ]);
  expect(verdicts[0]).toMatchObject({ pair: [1, 0], chance: 1, isClear: true });
});

test('the winner is the best try, whatever the order of completion', async () => {
  const plan = planWith();
  const tuning = await tune(plan, forwards);
  const best = least(tuning.tries, ({ cost }) => cost);
  expect(tuning.summaries[0]).toMatchObject({
    choice: choiceAt(plan, best.point),
    tunedCost: best.cost,
  });
  expect(await tune(plan, backwards)).toEqual(tuning);
});

test('a rival that cannot be run is left out', async () => {
  const { summaries } = await tune(
    planWith(),
    scripted(() => 1),
    [{ id: 'pedersen', choice: { particles: 0 } }, DEFAULT],
  );
  expect(summaries.map(({ id }) => id)).toEqual(['winner', 'default']);
});

test('where no try can be run, a rival is not announced as the winner', async () => {
  const axes = [{ keys: ['vmax'], from: -2, to: -1 }, planWith().axes[1]];
  await expect(tune(planWith({ axes }), forwards)).rejects.toThrow(/^vmax cannot be -/);
});
