import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createProblem } from '../../../../src/host/library.ts';
import { writeItems } from '../../../../src/catalogue/problems/bits/items.ts';
import { start } from '../../../support/engine.ts';

const knapsackOf = (items, more) =>
  createProblem({ problem: 'knapsack', data: writeItems(items), ...more });

it('scores the value that fits, and minus any excess weight', () => {
  const { evaluate } = knapsackOf({ weights: [0.1, 0.2, 2.3], values: [5, 7, 100], capacity: 0.3 });
  expect(
    [
      [0, 0, 0],
      [1, 1, 0],
      [0, 0, 1],
    ].map(evaluate),
  ).toEqual([0, 12, expect.closeTo(-2, 12)]);
});

it.each([
  ['weight,value\n3,1\n4,1\ncapacity,6', { capacity: 0 }, 0],
  ['weight,value\n3,1\n4,1\ncapacity,6', {}, 6],
  ['weight,value\n3,1\n4,1', {}, 3],
  ['weight,value\n0.25,1\n0.5,1', {}, 0.375],
])(
  'takes the capacity from the setting, else the data, else half the weight: %j',
  (data, more, capacity) => {
    expect(start({ problem: 'knapsack', data, ...more }).landscape.problem.knapsack.capacity).toBe(
      capacity,
    );
  },
);

it('is solved exactly, as trying every choice shows', () => {
  const list = fc.array(fc.tuple(fc.nat(30), fc.nat(50)), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(list, fc.nat(100), fc.constantFrom(1, 10, 100, 1000), (items, room, unit) => {
      const choices = items.reduce(
        (all, [w, v]) => [...all, ...all.map(([weight, value]) => [weight + w, value + v])],
        [[0, 0]],
      );
      const most = Math.max(
        ...choices.filter(([weight]) => weight <= room).map(([, value]) => value),
      );
      const { optima } = knapsackOf({
        weights: items.map(([w]) => w / unit),
        values: items.map(([, v]) => v),
        capacity: room / unit,
      });
      expect(optima[0].value).toBe(most);
    }),
    { seed: 1, numRuns: 150 },
  );
});

it.each([
  { weights: [Math.PI, 1], capacity: 4 },
  { weights: [1e9, 2e9], capacity: 2e9 },
])('claims no optimum where the table would be too large: %j', (items) => {
  expect(knapsackOf({ ...items, values: [1, 2] }).optima).toEqual([]);
});

it('scores the trap by blocks of four, so that only all ones beat all zeros', () => {
  const { evaluate } = createProblem({ problem: 'trap', dimensions: 4 });
  expect(
    ['0000', '0100', '0101', '1101', '1111'].map((bits) => evaluate([...bits].map(Number))),
  ).toEqual([3, 2, 1, 0, 4]);
  expect(createProblem({ problem: 'trap', dimensions: 10 }).optima[0].value).toBe(10);
});
