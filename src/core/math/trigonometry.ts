// Math.sin and its kin differ in the last bit between browsers. These use only + − × ÷ and sqrt,
// which IEEE 754 fixes exactly, so a run is the same everywhere. See docs/architecture.md.

const HALF_PI = Math.PI / 2;
const TWO_PI = Math.PI * 2;
// π/2 in three parts. The first two end in zero bits, so their products with a count are exact.
const HALF_PI_HIGH = 1.5707963267341256;
const HALF_PI_MIDDLE = 6.077100506303966e-11;
const HALF_PI_LOW = 2.0222662487959506e-21;
const LARGEST_EXACT_ANGLE = 1e6;

/** Taylor series of the sine, good to the last bit for |x| ≤ π/4. */
function sinNearZero(x: number): number {
  const z = x * x;
  const high = 1 / 6227020800 + z * (-1 / 1307674368000 + z * (1 / 355687428096000));
  const middle = -1 / 5040 + z * (1 / 362880 + z * (-1 / 39916800 + z * high));
  return x + x * z * (-1 / 6 + z * (1 / 120 + z * middle));
}

/** Taylor series of the cosine, good to the last bit for |x| ≤ π/4. */
function cosNearZero(x: number): number {
  const z = x * x;
  const high = 1 / 479001600 + z * (-1 / 87178291200 + z * (1 / 20922789888000));
  const middle = -1 / 720 + z * (1 / 40320 + z * (-1 / 3628800 + z * high));
  return 1 + z * (-1 / 2 + z * (1 / 24 + z * middle));
}

/** sin(rest + quarters · π/2) */
function sinPastQuarters(rest: number, quarters: number): number {
  const size = quarters & 1 ? cosNearZero(rest) : sinNearZero(rest);
  return quarters & 2 ? -size : size;
}

function shiftedSine(x: number, extraQuarters: number): number {
  // Beyond the limit, the remainder errs by less than the spacing of the angles themselves.
  const angle = Math.abs(x) > LARGEST_EXACT_ANGLE ? x % TWO_PI : x;
  const quarters = Math.floor(angle * (1 / HALF_PI) + 0.5);
  const rest = angle - quarters * HALF_PI_HIGH - quarters * HALF_PI_MIDDLE - quarters * HALF_PI_LOW;
  return sinPastQuarters(rest, quarters + extraQuarters);
}

export const sin = (x: number): number => shiftedSine(x, 0);
export const cos = (x: number): number => shiftedSine(x, 1);
export const tan = (x: number): number => sin(x) / cos(x);

/** cos 2πx. It has no branch, which matters in the innermost loop. */
export function cosTurns(turns: number): number {
  return cosWithinHalfTurn(turns - Math.floor(turns + 0.5));
}

/** cos 2πx for |x| ≤ ½, as 1 − 2 sin² πx. */
export function cosWithinHalfTurn(turns: number): number {
  const x = Math.PI * turns;
  const z = x * x;
  const z2 = z * z;
  const z4 = z2 * z2;
  // The sine's Taylor series for |x| ≤ π/2, in pairs that the processor can work on side by side.
  const low = -1 / 6 + z * (1 / 120) + z2 * (-1 / 5040 + z * (1 / 362880));
  const middle =
    -1 / 39916800 + z * (1 / 6227020800) + z2 * (-1 / 1307674368000 + z * (1 / 355687428096000));
  const high = -1 / 121645100408832000 + z * (1 / 51090942171709440000);
  const sine = x + x * z * (low + z4 * (middle + z4 * high));
  return 1 - 2 * sine * sine;
}

/** sin 2πx, exact at whole quarter turns. */
export function sinTurns(turns: number): number {
  const fraction = turns - Math.floor(turns + 0.5);
  const quarters = Math.floor(4 * fraction + 0.5);
  return sinPastQuarters(TWO_PI * (fraction - quarters / 4), quarters);
}

export function atan(x: number): number {
  if (Math.abs(x) > 1) return Math.sign(x) * HALF_PI - atan(1 / x);
  // Two halvings of the angle leave |t| < 0.2, where twelve terms of the series suffice.
  const half = x / (1 + Math.sqrt(1 + x * x));
  const t = half / (1 + Math.sqrt(1 + half * half));
  let series = 0;
  for (let odd = 23; odd >= 1; odd -= 2) series = 1 / odd - t * t * series;
  return 4 * t * series;
}

export const asin = (x: number): number => atan(x / Math.sqrt((1 - x) * (1 + x)));
export const acos = (x: number): number => 2 * atan(Math.sqrt((1 - x) / (1 + x)));
