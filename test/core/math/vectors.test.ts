import { expect, it } from 'vitest';
import { distancesFromRow, emptyVectors } from '../../../src/core/math/vectors.ts';

it.each([0, 1, 2, 3, 4, 5, 6])('gives the distances to the first %i rows, and no more', (count) => {
  // From (1, 1), these are the sides of Pythagorean triangles.
  const table = Float64Array.of(4, 5, 6, 13, 1, 1, -7, 16, 8, -23, 21, 22);
  const distances = new Float64Array(6).fill(-1);
  distancesFromRow(table, 2, 2, count, distances);
  expect([...distances]).toEqual([5, 13, 0, 17, 25, 29].map((one, k) => (k < count ? one : -1)));
});

it('makes vectors that do not overlap', () => {
  const vectors = emptyVectors(3, 2);
  vectors[1].fill(7);
  expect(vectors.map((vector) => vector.join())).toEqual(['0,0', '7,7', '0,0']);
});
