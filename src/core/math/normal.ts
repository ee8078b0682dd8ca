// Standard normal numbers from uniform ones, by Box and Muller's method: √(−2 ln (1 − u)) · cos 2πu′.

import { log, logOfParts } from './exponential.ts';
import { cosTurns, cosWithinHalfTurn } from './trigonometry.ts';

export const normalFrom = (first: number, second: number): number =>
  Math.sqrt(-2 * log(1 - first)) * cosTurns(second);

/** The generator's 32 bits, with a sign, while this is its second word. */
function output(word: number): number {
  const fivefold = Math.imul(word, 5);
  return Math.imul((fivefold << 7) | (fivefold >>> 25), 9);
}

// Room for a block of numbers between the stages. V8 need not check arrays that are constants.
const BLOCK = 64;
const logs = new Float64Array(BLOCK);
const exponents = new Float64Array(BLOCK);
const turns = new Float64Array(BLOCK);

/** Steps the generator for `count` normal numbers, and leaves what `log` and `cosTurns` would begin with. */
function drawBlock(words: Int32Array, start: number, count: number, uniforms?: Float64Array): void {
  let a = words[0];
  let b = words[1];
  let c = words[2];
  let d = words[3];
  for (let k = 0; k < count; k++) {
    // Steps of Random.next, written out so that its words stay in registers.
    const first = output(b);
    c ^= a;
    d ^= b;
    const between = b ^ c;
    a ^= d;
    c ^= b << 9;
    d = (d << 11) | (d >>> 21);

    // Read with its sign, a word gives the turn less the nearest whole one.
    turns[k] = output(between) / 4294967296;
    c ^= a;
    d ^= between;
    b = between ^ c;
    a ^= d;
    c ^= between << 9;
    d = (d << 11) | (d >>> 21);

    if (uniforms !== undefined) {
      uniforms[start + k] = (output(b) >>> 0) / 4294967296;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
    }

    // 1 − u is (2³² − first) / 2³². Without its leading zeros, that whole number is the mantissa.
    const zeros = first === 0 ? -1 : Math.clz32(-first);
    const mantissa = ((-first << zeros) | (1 << 31)) >>> 0;
    const halvings = +(mantissa > Math.SQRT2 * 2147483648);
    const one = 2147483648 * (1 + halvings);
    exponents[k] = halvings - zeros - 1;
    logs[k] = (mantissa - one) / (mantissa + one);
  }
  words[0] = a;
  words[1] = b;
  words[2] = c;
  words[3] = d;
}

/**
 * `normalFrom` for each element, to the same bits, from a generator's `words`. `uniforms` gets one
 * more draw after each. Short loops let the processor work on several numbers at once.
 */
export function drawNormals(
  words: Int32Array,
  normals: Float64Array,
  uniforms?: Float64Array,
): void {
  for (let start = 0; start < normals.length; start += BLOCK) {
    const count = Math.min(BLOCK, normals.length - start);
    drawBlock(words, start, count, uniforms);
    for (let k = 0; k < count; k++) logs[k] = logOfParts(logs[k], exponents[k]);
    for (let k = 0; k < count; k++) {
      normals[start + k] = Math.sqrt(-2 * logs[k]) * cosWithinHalfTurn(turns[k]);
    }
  }
}
