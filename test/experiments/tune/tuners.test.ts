import { max, median, range } from 'd3-array';
import { expect, test } from 'vitest';
import { TUNER_STEPS, TUNERS } from '../../../src/experiments/tune/tuners.ts';

async function triesOf(tuner, seed, costOf) {
  const tries = [];
  await TUNERS[tuner](seed, async (points) =>
    points.map((point) => costOf(point, tries.push(point))),
  );
  return tries;
}

const many = (...how) => Promise.all(range(200).map((seed) => triesOf(how[0], seed, how[1])));
const gap = (a, b) => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));

// Pedersen and Chipperfield (2010): with γ = 3 in two dimensions, six failures halve the range.
test('LUS stays put on a tie, and halves its range every six failures', async () => {
  const runs = await many('lus', () => 1);
  for (const halvings of [1, 2, 5, 9]) {
    const reach = max(runs, (tries) => gap(tries[1 + 6 * halvings], tries[0])) * 2 ** halvings;
    expect(reach).toBeLessThanOrEqual(1);
    expect(reach).toBeGreaterThan(0.95);
  }
});

test('LUS moves to each success, which neither narrows nor widens its range', async () => {
  // The first try, twelve failures, and then nothing but successes.
  const runs = await many('lus', (_, count) => (count <= 13 ? 0 : -count));
  const reach = max(runs, (tries) => gap(tries[59], tries[58]));
  expect(reach).toBeLessThanOrEqual(0.25);
  expect(reach).toBeGreaterThan(0.24);
});

test.each(['lus', 'pso'])(
  '%s spends its tries on the map, and homes in on a bowl',
  async (tuner) => {
    const costOf = (point) => gap(point, [0.3, 0.8]);
    const runs = await Promise.all(range(30).map((seed) => triesOf(tuner, seed, costOf)));
    expect(new Set(runs.map(({ length }) => length))).toEqual(new Set([TUNER_STEPS]));
    expect(runs.flat(2).filter((share) => !(share >= 0 && share <= 1))).toEqual([]);
    // By hand, the best of 60 blind tries has a median gap r where (1 − 4r²)⁶⁰ = ½: 0.054.
    expect(median(runs, (tries) => Math.min(...tries.map(costOf)))).toBeLessThan(0.054);
    expect(await triesOf(tuner, 0, costOf)).toEqual(runs[0]);
  },
);
