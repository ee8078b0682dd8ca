import { sum } from 'd3-array';
import { expect, it } from 'vitest';
import { finish } from '../../../../src/core/task.ts';
import { avalanche } from '../../../../src/catalogue/algorithms/stagnation/criticality.ts';
import { nextMove } from '../../../support/lookAhead.ts';
import { start, steps } from '../../../support/engine.ts';
import { arrange, displayOf, near } from '../../../support/arrange.ts';

const STILL = { algorithm: 'criticality', omega: 0, phiP: 0, phiG: 0, crowdingDistance: 0.01 };

it('hands the count to the nearest, who may topple in turn', () => {
  const counts = Float64Array.of(3, 2, 0, 0, 2);
  expect(finish(avalanche(counts, Float64Array.of(0, 2, 3, 3.5, 9), 2))).toEqual([0, 1]);
  // 0 gives to 1 and 2; then 1 gives to 2 and 3.
  expect([...counts]).toEqual([1, 1, 2, 1, 2]);
});

it('conserves the total and ends, even when all are over the limit and there are few', () => {
  const counts = Float64Array.of(50, 20.5, 9);
  expect(finish(avalanche(counts, Float64Array.of(0, 1, 2), 4))).toEqual([0, 1, 2]);
  expect(sum(counts)).toBe(79.5);
});

it('counts each close neighbour, and lets the count fade', () => {
  const engine = arrange(STILL, { x: [[0], [0.06], [0.12], [3]] });
  expect([...steps(engine, 2).state.algorithmMemory.counts]).toEqual(near([1.9, 3.8, 1.9, 0]));
});

it('adds a tenth of the count to the inertia', () => {
  const engine = arrange({ algorithm: 'criticality' }, { x: [[0], [3]], v: [[2], [2]] });
  engine.state.algorithmMemory.counts[0] = 3;
  expect([0, 1].map((i) => nextMove(engine, i).trace[0].inertia)).toEqual(near([1, 0.4]));
});

it('restarts those that topple, and erases their memories but for the swarm’s best', () => {
  const engine = arrange(STILL, { x: [[0], [1], [2]] });
  engine.state.algorithmMemory.counts.set([6, 0, 6]);
  const { position, bestPosition } = steps(engine, 1).state;
  expect([...position].map((x, i) => x === i)).toEqual([false, true, false]);
  expect([...bestPosition]).toEqual([position[0], 1, 2]);
  expect([...displayOf(engine).groups]).toEqual([2, 0, 2]);
});

it('never restarts a particle when nothing is too close', () => {
  const onePoint = {
    algorithm: 'criticality',
    startLower: 1,
    startUpper: 1,
    startVelocity: 'zero',
  };
  expect(steps(start({ ...onePoint, crowdingDistance: 0 }), 20).state.evaluations).toBe(21 * 30);
  expect(steps(start(onePoint), 1).state.evaluations).toBe(3 * 30);
});
