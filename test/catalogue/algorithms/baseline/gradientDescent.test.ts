import { expect, it } from 'vitest';
import { start, steps } from '../../../support/engine.ts';

const algorithm = 'gradient-descent';
const near = (...values) => values.map((value) => expect.closeTo(value, 7));
const placeOf = (engine) => Array.from(engine.state.position);

/** One descent in a box of width 100, so that its first step is 2 long. */
const descent = (objective, from) =>
  start({
    algorithm,
    objective,
    particles: 1,
    dimensions: from.length,
    lower: -50,
    upper: 50,
    startLower: from,
    startUpper: from,
  });

it('steps straight down the gradient, a fifth further after a success', () => {
  const engine = descent(([x, y]) => 3 * x - 4 * y, [0, 0]);
  expect(placeOf(steps(engine, 1))).toEqual(near(-1.2, 1.6));
  expect(placeOf(steps(engine, 1))).toEqual(near(-1.2 * 2.2, 1.6 * 2.2));
});

it('halves the step after overshooting', () => {
  const engine = descent(([x]) => x * x, [0.25]);
  expect([1, 1].flatMap((count) => placeOf(steps(engine, count)))).toEqual(near(-1.75, -0.75));
});

it('pays for two probes in each dimension, and for the step', () => {
  const engine = steps(start({ algorithm, dimensions: 7, particles: 3 }), 10);
  expect(engine.state.evaluations).toBe(3 + 10 * 3 * 15);
});

it.each([1e-290, 1e-20, 1, 1e20, 1e304])('solves a bowl that is scaled by %d', (scale) => {
  const bowl = ([x, y]) => scale * ((x - 7) ** 2 + 3 * (y + 2) ** 2);
  expect(steps(descent(bowl, [-30, 20]), 200).best().position).toEqual(near(7, -2));
});

it('slides along a wall that bars the way down, at full stride', () => {
  const engine = descent(([x, y]) => 1000 * x + y, [-50, 0]);
  expect(placeOf(steps(engine, 1))).toEqual(near(-50, -2));
});

it('is blind on a plateau', () => {
  const terraces = ([x]) => Math.floor(x / 10);
  expect(placeOf(steps(descent(terraces, [25]), 30))).toEqual([25]);
});

it('finds where f is defined, and creeps up to the edge of it', () => {
  const engine = descent(([x]) => Math.sqrt(x - 30), [-20]);
  expect(steps(engine, 300).best().position).toEqual(near(30));
});

it('takes a full first step again when a settled point is moved by hand', () => {
  const engine = steps(
    descent(([x]) => x * x, [3]),
    200,
  );
  engine.place(0, [40]);
  expect(placeOf(steps(engine, 1))).toEqual(near(38));
});

it.each([1, 2, 3])('ends in a hollow of Rastrigin close to each start, with seed %i', (seed) => {
  const engine = start({ algorithm, problem: 'rastrigin', particles: 30, seed });
  const starts = placeOf(engine);
  placeOf(steps(engine, 60)).forEach((x, k) => {
    expect(Math.abs(x - Math.round(x))).toBeLessThan(0.03);
    expect(Math.abs(x - starts[k])).toBeLessThan(1);
  });
});
