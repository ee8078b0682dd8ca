import { expect, it } from 'vitest';
import { start, steps } from '../../../support/engine.ts';

const algorithm = 'random-search';

it('visits the same points whatever f is', () => {
  const [bowl, ridge] = ['x^2 + y^2', '-abs(x - 3)'].map(
    (formula) => steps(start({ algorithm, formula }), 10).state.position,
  );
  expect(bowl).toEqual(ridge);
});

it('covers the whole box evenly, wherever it started', () => {
  const box = { lower: [0, 10], upper: [4, 50], startUpper: [1, 11] };
  const { position } = steps(start({ algorithm, ...box, particles: 1600 }), 1).state;
  const counts = Array(16).fill(0);
  for (let k = 0; k < position.length; k += 2) {
    counts[4 * Math.floor(position[k]) + Math.floor(position[k + 1] / 10 - 1)]++;
  }
  // The 99.9% point of χ² with 15 degrees of freedom.
  expect(counts.reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0)).toBeLessThan(37.7);
});
