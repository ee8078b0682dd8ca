// Stand-ins for Math.exp, log and pow that give the same bits in every JavaScript engine.

// ln 2 in two parts. The first ends in zero bits, so its product with an exponent is exact.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const SMALLEST_EXPONENT = -1074;

const POWERS_OF_TWO = new Float64Array(1024 - SMALLEST_EXPONENT);
POWERS_OF_TWO[0] = Number.MIN_VALUE;
for (let k = 1; k < POWERS_OF_TWO.length; k++) POWERS_OF_TWO[k] = 2 * POWERS_OF_TWO[k - 1];

const twoTo = (exponent: number): number => POWERS_OF_TWO[exponent - SMALLEST_EXPONENT];

/** x · 2^exponent, in two steps because 2^exponent itself may be out of range. */
function scale(x: number, exponent: number): number {
  const half = exponent >> 1;
  return x * twoTo(half) * twoTo(exponent - half);
}

export function exp(x: number): number {
  if (!(x < 710)) return x * Infinity;
  if (x < -746) return 0;
  const doublings = Math.floor(x * Math.LOG2E + 0.5);
  const r = x - doublings * LN2_HIGH - doublings * LN2_LOW;
  const high = 1 / 3628800 + r * (1 / 39916800 + r * (1 / 479001600 + r * (1 / 6227020800)));
  const middle = 1 / 720 + r * (1 / 5040 + r * (1 / 40320 + r * (1 / 362880 + r * high)));
  const low = 1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r * middle)));
  return scale(1 + (r + r * r * low), doublings);
}

/** ⌊log₂ x⌋ of a positive, finite x. */
function binaryExponent(x: number): number {
  if (x >= 1) {
    return x < 4294967296 ? 31 - Math.clz32(x) : 32 + binaryExponent(x / 4294967296);
  }
  return binaryExponent(x * 4294967296) - 32;
}

/** ln (m · 2^exponent), where m is from √½ to √2 and s = (m − 1) / (m + 1), so that ln m = 2 artanh s. */
export function logOfParts(s: number, exponent: number): number {
  const z = s * s;
  const high = 1 / 13 + z * (1 / 15 + z * (1 / 17 + z * (1 / 19 + z * (1 / 21))));
  const series = z * (1 / 3 + z * (1 / 5 + z * (1 / 7 + z * (1 / 9 + z * (1 / 11 + z * high)))));
  return exponent * LN2_HIGH + (2 * s + (2 * s * series + exponent * LN2_LOW));
}

export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : NaN;
  let exponent = binaryExponent(x);
  let mantissa = scale(x, -exponent);
  if (mantissa > Math.SQRT2) {
    mantissa /= 2;
    exponent++;
  }
  return logOfParts((mantissa - 1) / (mantissa + 1), exponent);
}

function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let square = base, bits = exponent; bits > 0; square *= square, bits >>= 1) {
    if (bits & 1) result *= square;
  }
  return result;
}

export function pow(base: number, exponent: number): number {
  if (Number.isInteger(exponent)) {
    if (Math.abs(exponent) <= 1024) {
      return exponent < 0 ? 1 / wholePower(base, -exponent) : wholePower(base, exponent);
    }
    if (base < 0) return (exponent % 2 === 0 ? 1 : -1) * pow(-base, exponent);
  }
  return exponent === 0.5 ? Math.sqrt(base) : exp(exponent * log(base));
}
