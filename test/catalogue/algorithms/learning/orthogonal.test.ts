import { expect, it } from 'vitest';
import { finish } from '../../../../src/core/task.ts';
import {
  bestMixture,
  orthogonalRow,
} from '../../../../src/catalogue/algorithms/learning/orthogonal.ts';
import { nextMove } from '../../../support/lookAhead.ts';
import { start, steps } from '../../../support/engine.ts';
import { arrange, memoryOf, recorded, rowsOf } from './support.ts';

const algorithm = 'orthogonal';
const arrayOf = (rows, columns) =>
  Array.from({ length: rows }, (_, k) => orthogonalRow(k, new Uint8Array(columns)));

it('builds the L4 array for three dimensions', () => {
  expect(
    arrayOf(4, 3)
      .map((levels) => levels.join(''))
      .toSorted(),
  ).toEqual(['000', '011', '101', '110']);
});

it('has each pair of levels equally often in any two columns', () => {
  const rows = arrayOf(32, 30);
  for (let a = 0; a < 30; a++) {
    for (let b = 0; b < a; b++) {
      const counts = [0, 0, 0, 0];
      for (const levels of rows) counts[2 * levels[a] + levels[b]]++;
      expect(counts).toEqual([8, 8, 8, 8]);
    }
  }
});

it.each([
  [1, 3],
  [3, 5],
  [4, 9],
  [30, 33],
])(
  'finds the best of all mixtures of a separable f in %i dimensions with %i evaluations',
  (dimensions, cost) => {
    const { engine, calls } = recorded({ algorithm, dimensions });
    const [p, g] = rowsOf(engine, 'position');
    expect([...finish(bestMixture(engine, [p, g]))]).toEqual(
      p.map((x, d) => Number(Math.abs(g[d]) < Math.abs(x))),
    );
    expect(calls).toHaveLength(cost);
  },
);

it('keeps the best row when the prediction is worse', () => {
  // The columns' sums favour 111, which is not a row.
  const costs = { '000': 9, '011': 1, 101: 2, 110: 3, 111: 50 };
  const { engine, calls } = recorded({ algorithm, dimensions: 3 }, (x) => costs[x.join('')] ?? 99);
  expect([
    ...finish(
      bestMixture(engine, [
        [0, 0, 0],
        [1, 1, 1],
      ]),
    ),
  ]).toEqual([0, 1, 1]);
  expect(calls.at(-1)).toEqual([1, 1, 1]);
});

it('rebuilds after more than G failures', () => {
  const { engine, calls } = recorded({ algorithm, particles: 2 }, () => 1);
  const spent = Array.from({ length: 13 }, () => steps(engine, 1) && calls.splice(0).length);
  expect(spent).toEqual([12, 2, 2, 2, 2, 2, 12, 2, 2, 2, 2, 2, 12]);
});

it('pairs the leader with someone else', () => {
  const engine = steps(start({ algorithm, formula: '1', particles: 3 }), 1);
  expect(engine.state.leader).toBe(0);
  expect(memoryOf(engine)[0].partner).not.toBe(0);
});

it('follows the memories that it chose as they change, not a new leader', () => {
  const engine = start({ algorithm, particles: 3 });
  memoryOf(engine)[0] = { levels: [0, 1], partner: 1, idle: 0 };
  arrange(engine, {
    position: [0, 0],
    velocity: [1, 0],
    bestPosition: [1, 2, 3, 4, 5, 5],
    bestCost: [3, 2, 1],
  });
  const { trace, steered } = nextMove(engine, 0);
  expect(trace.map(({ o }) => o)).toEqual([1, 4]);
  expect(steered).toEqual([0.9 + 2 * trace[0].r, 8 * trace[1].r]);
});
