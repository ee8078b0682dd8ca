import { expect, it } from 'vitest';
import { nextMove } from '../../../support/lookAhead.ts';
import { distance } from '../../../../src/core/math/vectors.ts';
import { start, steps } from '../../../support/engine.ts';
import { arrange } from '../../../support/arrange.ts';
import { withImage, withTurnedCopy } from './support.ts';

// Wilke, Kok and Groenwold's linear rule draws per vector, and their classical rule per coordinate.
const RULES = ['per-vector', 'per-coordinate'];

const mismatch = ({ plain, image, place }) =>
  distance(place(steps(plain, 20).state.position), steps(image, 20).state.position);

it('turns with the problem under the linear rule only', () => {
  expect(mismatch(withTurnedCopy({ randomness: 'per-vector' }))).toBeLessThan(1e-9);
  expect(mismatch(withTurnedCopy({ randomness: 'per-coordinate' }))).toBeGreaterThan(0.1);
});

it.each(RULES)('scales and shifts with the problem, drawing %s', (randomness) => {
  const times = (factor) => (flat) => Array.from(flat, (x) => factor * x);
  expect(mismatch(withImage({ randomness }, times(3), times(1 / 3), 7))).toBeLessThan(1e-9);
});

/** Steps from rest at the origin, with p = g = (1, 1). */
const firstSteps = (randomness) =>
  Array.from(
    { length: 200 },
    (_, seed) =>
      nextMove(arrange({ randomness, seed, phiP: 1, phiG: 1 }, { x: [[0, 0]], p: [[1, 1]] }), 0)
        .steered,
  );

it('steps along the line to g under the linear rule', () => {
  const found = firstSteps('per-vector');
  expect(found.filter(([x, y]) => x !== y)).toEqual([]);
  expect(new Set(found.map(String)).size).toBe(200);
});

it('fills a box along the axes under the classical rule', () => {
  const quarters = firstSteps('per-coordinate').map((step) => step.map(Math.floor).join());
  expect(new Set(quarters)).toEqual(new Set(['0,0', '0,1', '1,0', '1,1']));
});

it('never leaves a slanted line that it starts on under the linear rule, but does under the classical', () => {
  const [linear, classical] = RULES.map((randomness) => {
    const engine = start({
      formula: '(x - 3)^2 + (y + 3)^2',
      randomness,
      walls: 'none',
      startVelocity: 'zero',
    });
    for (let i = 0; i < engine.size; i++) engine.place(i, [i / 10, i / 10]);
    // It must not remember where it was scattered.
    engine.state.bestPosition.set(engine.state.position);
    engine.state.bestCost.set(engine.state.cost);
    engine.state.leader = 0;
    return Math.min(...steps(engine, 200).state.bestCost);
  });
  // On the line y = x, nothing is better than the origin.
  expect(linear).toBeCloseTo(18, 9);
  expect(classical).toBeLessThan(1e-3);
});
