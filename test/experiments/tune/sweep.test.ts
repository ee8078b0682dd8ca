import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { createSwarm } from '../../../src/host/library.ts';
import { shownCost, sweep } from '../../../src/experiments/tune/sweep.ts';
import { backwards, forwards, planWith, scripted } from '../support.ts';

const ignore = () => {};

test('a cell holds the mean log error of the runs at its centre', async () => {
  const plan = planWith();
  const { costs } = await sweep(plan, 4, forwards, ignore);
  // The second cell across, in the third row up.
  const settings = { ...plan.trials[0].settings, omega: 0.375, phiP: 2.5, phiG: 2.5 };
  const [a, b] = [1, 2].map((seed) => createSwarm({ ...settings, seed }).run().best.value);
  expect(costs[9]).toBeCloseTo(Math.log10(a * b) / 2, 12);
});

test('the order of completion makes no difference, with several benchmarks too', async () => {
  const [sphere] = planWith().trials;
  const easom = {
    settings: { ...sphere.settings, problem: 'easom' },
    scoring: { sign: 1, bestPossible: -1 },
  };
  const plan = planWith({ trials: [sphere, easom] });
  expect(await sweep(plan, 4, backwards, ignore)).toEqual(await sweep(plan, 4, forwards, ignore));
});

test.each([16, 19])(
  'a map of side %i is whole within a tenth of the work, and measures each cell once',
  async (side) => {
    const [cells, shares] = [range(side * side), []];
    let first;
    const map = await sweep(
      planWith(),
      side,
      scripted(({ omega, phiP }) => 10 ** (omega + phiP)),
      (partial, share) => {
        shares.push(share);
        if (partial.hasPicture)
          first ??= { share, shown: cells.map((cell) => shownCost(partial, cell)) };
      },
    );
    expect(first.share).toBeLessThan(0.1);
    expect(first.shown.filter(Number.isNaN)).toEqual([]);
    expect(shares).toEqual(cells.map((cell) => (cell + 1) / cells.length));
    expect(cells.map((cell) => shownCost(map, cell))).toEqual(
      cells.map((cell) =>
        expect.closeTo(((cell % side) + 0.5 + 4 * (Math.floor(cell / side) + 0.5)) / side, 2),
      ),
    );
  },
);

test('cells that cannot be run are marked, and the rest are measured', async () => {
  const axes = [{ keys: ['vmax'], from: -1, to: 1 }, planWith().axes[1]];
  const { costs, hasPicture } = await sweep(planWith({ axes }), 4, forwards, ignore);
  expect(Array.from(costs, (cost) => cost === Infinity)).toEqual(
    range(16).map((cell) => cell % 4 < 2),
  );
  expect(costs).not.toContain(NaN);
  expect(hasPicture).toBe(true);
});
