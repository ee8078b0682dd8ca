import { mean, median } from 'd3-array';
import { expect, it } from 'vitest';
import { createProblem, createSwarm } from '../../../../src/host/library.ts';
import { start, steps } from '../../../support/engine.ts';

it.each([
  [0, 0, 0.5],
  [0, 1, 0.5],
  [4, 0, 0.982],
  [4, 1, 0.982],
  [-4, 1, 0.018],
  [50, 0, 0.982],
])('with v = %d sets a bit that was %i with chance %d', (v, bit, chance) => {
  const engine = start({ problem: 'onemax', dimensions: 10_000, particles: 1, phiP: 0, phiG: 0 });
  engine.state.position.fill(bit);
  engine.state.velocity.fill(v);
  const standardError = Math.sqrt((chance * (1 - chance)) / 10_000);
  expect(Math.abs(mean(steps(engine, 1).state.position) - chance)).toBeLessThan(4 * standardError);
});

it('draws other numbers for each particle', () => {
  const swarm = createSwarm({ problem: 'onemax', particles: 2, phiP: 0, phiG: 0 }).step();
  expect(swarm.particle(0).position).not.toEqual(swarm.particle(1).position);
});

it('solves OneMax', () => {
  expect(createSwarm({ problem: 'onemax', dimensions: 40 }).step(100).best.value).toBe(40);
});

// Chance alone, with as many tries, typically ends more than 5% short on these.
it.each([1, 2, 3])(
  'packs knapsack %i to within 1%% of its exact optimum, and never past it',
  (instance) => {
    const settings = { problem: 'knapsack', instance };
    const [{ value: optimum }] = createProblem(settings).optima;
    const found = [1, 2, 3, 4, 5].map(
      (seed) => createSwarm({ ...settings, seed }).step(200).best.value,
    );
    expect(median(found)).toBeGreaterThan(0.99 * optimum);
    expect(Math.max(...found)).toBeLessThanOrEqual(optimum);
  },
);
