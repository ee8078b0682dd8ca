// Every function a formula can call, built on core/math so that all browsers give the same bits.

import { exp, log, pow } from '../core/math/exponential.ts';
import { acos, asin, atan, cos, sin, tan } from '../core/math/trigonometry.ts';

function cosh(x: number): number {
  // Through the square root of eˣ, which overflows no sooner than the result.
  const root = exp(Math.abs(x) / 2);
  return (root / 2) * root + 0.5 / root / root;
}

function sinh(x: number): number {
  if (Math.abs(x) > 1) return Math.sign(x) * (cosh(x) - exp(-Math.abs(x)));
  // Near 0 the difference of exponentials cancels, and a swarm looks very closely at 0.
  let series = 1;
  for (let even = 18; even >= 2; even -= 2) series = 1 + (series * x * x) / (even * (even + 1));
  return x * series;
}

/** Exact at whole powers, so that floor(log10(1000)) is 3. */
function logarithm(x: number, base: number, logOfBase: number): number {
  const exponent = log(x) / logOfBase;
  const whole = Math.round(exponent);
  return Math.abs(exponent - whole) < 1e-12 && pow(base, whole) === x ? whole : exponent;
}

function cbrt(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const guess = Math.sign(x) * exp(log(Math.abs(x)) / 3);
  return guess - (guess - x / (guess * guess)) / 3;
}

function atan2(y: number, x: number): number {
  if (x === 0) return (Math.sign(y) * Math.PI) / 2;
  return atan(y / x) + (x > 0 ? 0 : y < 0 ? -Math.PI : Math.PI);
}

function hypot(a: number, b: number): number {
  const larger = Math.max(Math.abs(a), Math.abs(b));
  const unit = larger > 1e150 ? 1e160 : larger < 1e-150 ? 1e-170 : 1;
  return unit * Math.sqrt((a / unit) * (a / unit) + (b / unit) * (b / unit));
}

/** Takes the sign of the divisor, as in Python, MATLAB and Excel. */
function mod(a: number, b: number): number {
  const rest = a % b;
  return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest;
}

const OF_ONE = {
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh: (x: number) => (Math.abs(x) > 20 ? Math.sign(x) : sinh(x) / cosh(x)),
  exp,
  log,
  log10: (x: number) => logarithm(x, 10, Math.LN10),
  log2: (x: number) => logarithm(x, 2, Math.LN2),
  sqrt: Math.sqrt,
  cbrt,
  abs: Math.abs,
  sign: Math.sign,
  floor: Math.floor,
  ceil: Math.ceil,
  round: (x: number) => Math.sign(x) * Math.round(Math.abs(x)),
};

const OF_TWO = {
  atan2,
  mod,
  // What is undefined stays so, even to the power 0.
  pow: (base: number, exponent: number) => (Number.isNaN(base) ? NaN : pow(base, exponent)),
};

/** These take their values two at a time. */
const OF_MANY = { min: Math.min, max: Math.max, hypot };

export type FunctionName = keyof typeof OF_ONE | keyof typeof OF_TWO | keyof typeof OF_MANY;
export type Operation = (a: number, b: number) => number;

export const FUNCTIONS: Readonly<Record<FunctionName, Operation>> = {
  ...OF_ONE,
  ...OF_TWO,
  ...OF_MANY,
};

export const isFunctionName = (name: string): name is FunctionName =>
  Object.hasOwn(FUNCTIONS, name);

/** The fewest and the most values that a function takes. */
export function arity(name: FunctionName): readonly [number, number] {
  return name in OF_ONE ? [1, 1] : [2, name in OF_TWO ? 2 : Infinity];
}
