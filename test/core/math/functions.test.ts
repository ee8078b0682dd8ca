import { describe, expect, it } from 'vitest';
import { exp, log, pow } from '../../../src/core/math/exponential.ts';
import {
  acos,
  asin,
  atan,
  cos,
  cosTurns,
  sin,
  sinTurns,
  tan,
} from '../../../src/core/math/trigonometry.ts';

const grid = (from, to) => Array.from({ length: 4001 }, (_, k) => from + ((to - from) * k) / 4000);
const decades = (from, to) => grid(from, to).map((power) => 10 ** power);

/** The largest difference, in units of the last place of the true value (or of `floor`, if larger). */
const worstError = (ours, theirs, inputs, floor = Number.MIN_VALUE / Number.EPSILON) =>
  Math.max(
    ...inputs.map(
      (x) => Math.abs(ours(x) - theirs(x)) / Math.max(floor, Math.abs(theirs(x))) / Number.EPSILON,
    ),
  );

describe.each([
  ['exp', exp, [...grid(-745, 709), ...grid(-1, 1)]],
  ['log', log, [...decades(-323, 308), ...grid(0.5, 2)]],
  ['sin', sin, [...grid(-7, 7), ...grid(-1e6, 1e6), ...decades(-300, 0)]],
  ['cos', cos, [...grid(-7, 7), ...grid(-1e6, 1e6)]],
  ['tan', tan, grid(-100, 100)],
  ['atan', atan, [...grid(-5, 5), ...decades(-300, 300)]],
  ['asin', asin, grid(-1, 1)],
  ['acos', acos, grid(-1, 1)],
])('%s', (name, ours, inputs) => {
  it('is within four last places of Math', () => {
    expect(worstError(ours, Math[name], inputs)).toBeLessThan(4);
  });

  it('is undefined, infinite or zero just where Math is', () => {
    for (const x of [NaN, Infinity, -Infinity, 0, -1, 2, 710, -746]) {
      expect(ours(x).toPrecision(12), `at ${x}`).toBe(Math[name](x).toPrecision(12));
    }
  });
});

describe('pow', () => {
  // exp(y ln x) magnifies the rounding of y ln x, which is at most 35 here.
  it.each([-7, -2.5, -1, 1 / 21, 0.5, 0.8, 2, 3, 7.5])('agrees with Math for exponent %d', (y) => {
    expect(
      worstError(
        (x) => pow(x, y),
        (x) => x ** y,
        decades(-2, 2),
      ),
    ).toBeLessThan(40);
  });

  it.each([
    [0, 0],
    [0, 2.5],
    [0, -1],
    [-2, 3],
    [-2, -2],
    [-8, 1 / 3],
    [-1, 2001],
    [2, 1e4],
    [0.5, 1e4],
    [NaN, 2],
    [10, 15],
  ])('gives exactly what Math does for %d to the %d', (x, y) => {
    expect(pow(x, y)).toBe(x ** y);
  });
});

describe('angles in turns', () => {
  it('agree with Math, whose own angle is rounded', () => {
    expect(worstError(cosTurns, (t) => Math.cos(2 * Math.PI * t), grid(-1, 1), 1)).toBeLessThan(8);
    expect(worstError(sinTurns, (t) => Math.sin(2 * Math.PI * t), grid(-1, 1), 1)).toBeLessThan(8);
  });

  it('are exact where minima and right angles depend on it', () => {
    expect([0, 1, -5, 1e9].map(cosTurns)).toEqual([1, 1, 1, 1]);
    expect([0.25, 0.5, 0.75, 3].map((t) => sinTurns(t) + 0)).toEqual([1, 0, -1, 0]);
  });
});

it('keeps the sine of a huge angle within ±1', () => {
  expect(Math.max(...decades(6, 300).map((x) => Math.abs(sin(x))))).toBeLessThanOrEqual(1);
});
