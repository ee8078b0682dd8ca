import { describe, expect, it } from 'vitest';
import { lonePath, mannerOf } from '../../src/analysis/loneParticle.ts';
import { order1Limit, order2Limit, stabilityOf } from '../../src/analysis/stability.ts';
import { Random, seedState } from '../../src/core/math/random.ts';

/** By Gelfand's formula: the 2⁴⁰th root of the size of the matrix's 2⁴⁰th power. */
function spectralRadius(matrix) {
  let logRadius = 0;
  for (let k = 0, power = matrix; k <= 40; k++) {
    const size = Math.max(...power.flat().map(Math.abs));
    logRadius += Math.log(size) / 2 ** k;
    const unit = power.map((cells) => cells.map((cell) => cell / size));
    power = unit.map((cells) =>
      cells.map((_, j) => cells.reduce((sum, cell, i) => sum + cell * unit[i][j], 0)),
    );
  }
  return Math.exp(logRadius);
}

/** Of the matrices that carry the first and the second moments of the error one step on. */
function radiiOf({ omega: w, phiP, phiG }) {
  const m = 1 + w - (phiP + phiG) / 2;
  const s2 = (phiP ** 2 + phiG ** 2) / 12;
  return [
    [
      [m, -w],
      [1, 0],
    ],
    [
      [m * m + s2, -2 * w * m, w * w],
      [m, -w, 0],
      [1, 0, 0],
    ],
  ].map(spectralRadius);
}

it.each([
  [0.729844, 1.49618, 1.49618, 0.8543, 0.9442],
  [0.721348, 1.193147, 1.193147, 0.8493, 0.8644],
  [0.6, 1.7, 1.7, 0.7746, 0.8887],
  [0.9, 2, 2, 0.9487, 1.2943],
  [0.5, 2, 2, 0.7071, 1],
  [0.5, 1.95, 1.95, 0.7071, 0.9583],
  [0.5, 0, 3.9, 0.7071, 1.5334],
])('judges ω %d, φp %d, φg %d by its known radii %d and %d', (omega, phiP, phiG, first, second) => {
  expect(radiiOf({ omega, phiP, phiG })).toEqual(
    [first, second].map((radius) => expect.closeTo(radius, 4)),
  );
  expect(stabilityOf({ omega, phiP, phiG })).toEqual({ order1: first < 1, order2: second < 1 });
});

it('agrees with the matrices at 3,000 points, and so do the limits that the map draws', () => {
  const random = new Random(seedState(1));
  const verdicts = new Set();
  for (let k = 0; k < 3000; k++) {
    const point = {
      omega: random.between(-1.2, 1.2),
      phiP: random.between(-2, 6),
      phiG: random.between(-2, 6),
    };
    const expected = radiiOf(point).map((radius) => radius < 1);
    const sum = point.phiP + point.phiG;
    const limits = [order1Limit(point.omega), order2Limit(point.omega, point.phiP / sum)];
    expect([
      Object.values(stabilityOf(point)),
      limits.map((limit) => sum > 0 && sum < limit),
      point,
    ]).toEqual([expected, expected, point]);
    verdicts.add(expected.join());
  }
  expect(verdicts).toEqual(new Set(['true,true', 'true,false', 'false,false']));
});

it('has Poli’s limit for equal pulls', () => {
  for (const w of [-0.9, 0, 0.42, 0.9])
    expect(order2Limit(w, 0.5)).toBeCloseTo((24 * (1 - w * w)) / (7 - 5 * w), 12);
});

describe('the lone particle', () => {
  const crossings = (path) => path.slice(1).filter((x, k) => x * path[k] < 0).length;
  const farthestLate = (path) => Math.max(...path.slice(-10).map(Math.abs));

  it.each([
    ['settling', 0.1, 0.3, (path) => crossings(path) === 0 && farthestLate(path) < 1e-3],
    [
      'oscillating',
      0.8,
      0.3,
      (path) => crossings(path) > 4 && crossings(path) < 20 && farthestLate(path) < 1e-2,
    ],
    ['zigzagging', 0.1, 2, (path) => crossings(path) > 50 && farthestLate(path) < 1e-2],
    ['zigzagging', -0.5, 0.9, (path) => crossings(path) > 50 && farthestLate(path) < 1e-2],
    ['undamped', 1, 0.5, (path) => farthestLate(path) > 0.9 && farthestLate(path) < 1.1],
    ['undamped', 0.5, 0, (path) => farthestLate(path) === 1],
    ['exploding', 1.2, 1, (path) => farthestLate(path) > 100],
    ['exploding', 0.2, 3, (path) => farthestLate(path) > 100],
    ['exploding', 0.5, -0.2, (path) => farthestLate(path) > 100],
  ])('is %s at ω %d and both φ %d, and its mean path looks so', (manner, omega, phi, looksSo) => {
    const coefficients = { omega, phiP: phi, phiG: phi };
    expect(mannerOf(coefficients)).toBe(manner);
    expect(lonePath(coefficients, 60)).toSatisfy(looksSo);
  });

  it('follows the update rule from 1 at rest', () => {
    expect(lonePath({ omega: 0.5, phiP: 0.5, phiG: 0.5 }, 3)).toEqual([1, 0.5, 0, -0.25]);
    expect(lonePath({ omega: 0.5, phiP: 1, phiG: 1 }, 2, { next: () => 0.125 })).toEqual([
      1, 0.75, 0.4375,
    ]);
  });

  it('stays finite under any coefficients', () => {
    expect(lonePath({ omega: 1e308, phiP: 1e308, phiG: 1e308 }, 60).every(Number.isFinite)).toBe(
      true,
    );
  });
});
