import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { english } from '../../../../src/locales/translator.ts';
import { spso2006 } from '../../../../src/catalogue/algorithms/standard/spso2006.ts';
import { scriptRandom, start, steps } from '../../../support/engine.ts';
import { nextVelocity, posed, turnsOf } from './support.ts';

const algorithm = 'spso-2006';

it.each([
  [2, 12],
  [10, 16],
  [30, 20],
])('has in %i dimensions %i particles, which move in order', (dimensions, particles) => {
  expect(turnsOf(start({ algorithm, dimensions }))).toEqual(range(particles));
});

it('pulls a particle that is its own guide twice', () => {
  const engine = posed(algorithm, { x: [1], v: [2], p: [5] });
  scriptRandom(engine, 0.5, 0.25);
  // 0.721348 · 2 + 1.193147 · (0.5 + 0.25) · 4
  expect(nextVelocity(engine)[0]).toBeCloseTo(5.022137, 5);
});

it('stops at a wall', () => {
  expect(nextVelocity(posed(algorithm, { x: [99], v: [10], p: [99] }))).toEqual([0]);
});

it('starts half-way to a point of the box', () => {
  const { position, velocity } = start({ algorithm, problem: 'sphere', dimensions: 30 }).state;
  const farthest = Math.max(...position.map((x, k) => Math.abs(x + 2 * velocity[k])));
  expect(farthest).toBeLessThanOrEqual(100);
  expect(farthest).toBeGreaterThan(95);
});

it('says that links are kept just when the best has improved', () => {
  const engine = start({ algorithm });
  for (let k = 1; k <= 30; k++) {
    const { caption } = spso2006.display(steps(engine, 1));
    expect(english(caption).includes('kept')).toBe(engine.state.improvedAt === k);
  }
});
