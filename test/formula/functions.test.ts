import { expect, it } from 'vitest';
import { valueAt } from './support.ts';

const SIZES = [1e-200, 1e-9, 0.01, 0.3, 0.99, 1, 1.01, 2.5, 19, 21, 300, 710, 1e200];
const SAMPLES = [0, ...SIZES, ...SIZES.map((size) => -size)];

/** A value that is not finite must be NaN. */
function agrees(actual: number, exact: number): boolean {
  if (!Number.isFinite(exact)) return Number.isNaN(actual);
  return Math.abs(actual - exact) <= 1e-14 * Math.abs(exact);
}

const OF_ONE = ['sinh', 'cosh', 'tanh', 'log10', 'log2', 'cbrt', 'asin', 'acos', 'atan'] as const;
it.each([...OF_ONE, 'exp', 'log', 'sqrt', 'sign', 'floor', 'ceil'] as const)(
  '%s agrees with Math',
  (name) => {
    expect(SAMPLES.filter((x) => !agrees(valueAt(`${name}(x)`, x), Math[name](x)))).toEqual([]);
  },
);

it.each(['atan2', 'hypot', 'min', 'max'] as const)('%s agrees with Math', (name) => {
  const pairs = SAMPLES.flatMap((x) => SAMPLES.map((y) => [x, y]));
  expect(
    pairs.filter(([x, y]) => !agrees(valueAt(`${name}(x, y)`, x, y), Math[name](x, y))),
  ).toEqual([]);
});

it('is exact where a floor would show an error in the last bit', () => {
  for (let k = 1; k <= 20; k++) {
    expect(valueAt('log10(x)', Number(`1e${k}`))).toBe(k);
    expect(valueAt('log2(x)', 1 / (1 << k))).toBe(-k);
    expect(valueAt('cbrt(x)', k * k * k)).toBe(k);
  }
});

it('gives mod the sign of the divisor, and rounds halves away from zero', () => {
  const pairs = [
    [7, 3],
    [-7, 3],
    [7, -3],
    [-7, -3],
    [6, -3],
  ];
  expect(pairs.map(([x, y]) => valueAt('mod(x, y)', x, y))).toEqual([1, 2, -2, -1, 0]);
  expect([2.5, -2.5, 2.4].map((x) => valueAt('round(x)', x))).toEqual([3, -3, 2]);
});

it.each([
  'log(x)',
  'log(y)',
  '1/y',
  'sqrt(-1 - x^2)',
  'x^0.5',
  'asin(2x)',
  'mod(x, y)',
  '0 log(x)',
  'sqrt(x)^0',
  'max(1, sqrt(x))',
  'hypot(1, sqrt(x))',
  'atan2(sqrt(x), y)',
  'tanh(sqrt(x))',
])('%s is undefined at (−1, 0)', (text) => {
  expect(valueAt(text, -1, 0)).toBeNaN();
});
