import { mean, range } from 'd3-array';
import { expect, it } from 'vitest';
import { spso2011 } from '../../../../src/catalogue/algorithms/standard/spso2011.ts';
import { nextMove } from '../../../support/lookAhead.ts';
import { start } from '../../../support/engine.ts';
import { nextVelocity, posed, turnsOf } from './support.ts';

const algorithm = 'spso-2011';
const C = 1.193147;

/** Many draws of one step, from rest at the origin, with p = g. */
function stepsTowards(best, id = algorithm) {
  const origin = best.map(() => 0);
  const engine = posed(id, { x: origin, v: origin, p: best, g: best });
  const { steer } = engine.algorithm.rules(engine, engine.settings);
  return range(4000).map(() => {
    engine.state.velocity.fill(0);
    steer(0);
    return Array.from(engine.state.velocity.subarray(0, best.length));
  });
}

it.each([
  ['a third of both pulls', [1, 13], [1 + 3 * C, 1 + 4 * C], 5 * C],
  ['half of its own, for its own guide', undefined, [1 + 4.5 * C, 1], 4.5 * C],
])('centres the sphere on %s', (_, g, centre, radius) => {
  const move = nextMove(posed(algorithm, { x: [1, 1], v: [10, 0], p: [10, 1], g }), 0);
  const [sphere, , drawn] = spso2011.moveMarks(move);
  expect(sphere.centre).toEqual(centre.map((x) => expect.closeTo(x, 5)));
  expect(sphere.radii).toBeCloseTo(radius, 5);
  expect(move.newPosition[0]).toBeCloseTo(drawn.at[0] + 7.21348, 4);
});

it.each([1, 2, 10])('draws x′ at a uniform distance from G in %i dimensions', (dimensions) => {
  // G is then at (1, 0, …), and the radius is 1.
  const best = range(dimensions).map((d) => (d === 0 ? 1.5 / C : 0));
  const offsets = stepsTowards(best).map((step) => step.with(0, step[0] - 1));
  const lengths = offsets.map((offset) => Math.hypot(...offset));
  expect(Math.max(...lengths)).toBeLessThan(1.000001);
  // The standard errors are 0.005, and 0.009 at most. A uniform volume would give D / (D + 1).
  expect(Math.abs(mean(lengths) - 0.5)).toBeLessThan(0.02);
  for (const d of range(dimensions))
    expect(Math.abs(mean(offsets, (o) => o[d]))).toBeLessThan(0.04);
});

it('strays as far sideways along an axis as along a diagonal, which 2007 does not', () => {
  const sideways = (id, [x, y]) =>
    mean(stepsTowards([x, y], id), ([vx, vy]) => Math.abs(vx * y - vy * x));
  const ratio = (id) => sideways(id, [1, 0]) / sideways(id, [Math.SQRT1_2, Math.SQRT1_2]);
  // The ratio's standard error is 0.02.
  expect(Math.abs(ratio(algorithm) - 1)).toBeLessThan(0.08);
  expect(ratio('spso-2007')).toBe(0);
});

it('turns back from a wall at half speed', () => {
  const [velocity] = nextVelocity(posed(algorithm, { x: [99], v: [10], p: [99] }));
  expect(velocity).toBeCloseTo(-0.5 * 7.21348, 4);
});

it('starts 40 particles, each aimed into the box, and shuffles their turns', () => {
  const engine = start({ algorithm, problem: 'sphere', dimensions: 10 });
  const { position, velocity } = engine.state;
  expect(Math.max(...position.map((x, k) => Math.abs(x + velocity[k])))).toBeLessThanOrEqual(100);
  const turns = turnsOf(engine);
  expect(turns).not.toEqual(range(40));
  expect(turns.toSorted((a, b) => a - b)).toEqual(range(40));
});
