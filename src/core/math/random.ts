import { drawNormals, normalFrom } from './normal.ts';

/** The generator's four 32-bit words. */
export type RandomState = readonly number[];

/** MurmurHash3's finalizer: a one-to-one scramble, so that neighbouring seeds share nothing. */
function scramble(word: number): number {
  const a = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const b = Math.imul(a ^ (a >>> 13), 0xc2b2ae35);
  return b ^ (b >>> 16);
}

/** Separate streams of one seed are independent, so drawing from one never shifts another. */
export function seedState(seed: number, stream = 0): RandomState {
  const low = seed | 0;
  const high = Math.floor(seed / 4294967296) | 0;
  return [1, 2, 3, 4].map((n) =>
    scramble(scramble(scramble(Math.imul(4 * stream + n, 0x9e3779b9)) ^ high) ^ low),
  );
}

/** The number that the generator gives while this is its second word. */
function output(word: number): number {
  const fivefold = Math.imul(word, 5);
  return (Math.imul((fivefold << 7) | (fivefold >>> 25), 9) >>> 0) / 4294967296;
}

/** xoshiro128** (Blackman and Vigna 2021). Its numbers are uniform in [0, 1), in steps of 2⁻³². */
export class Random {
  /** The generator's state. It is open only for basic PSO's tuned rule, which steps it in its own loop. */
  readonly words: Int32Array;

  constructor(state: RandomState) {
    this.words = Int32Array.from(state);
  }

  /** The same as calling next() for each element, but the words stay in registers. */
  fill(numbers: Float64Array): void {
    const { words } = this;
    let a = words[0];
    let b = words[1];
    let c = words[2];
    let d = words[3];
    const count = numbers.length;
    // Two at a time, since V8 checks the array afresh in each round of a loop.
    for (let k = 1; k < count; k += 2) {
      numbers[k - 1] = output(b);
      c ^= a;
      d ^= b;
      const second = b ^ c;
      a ^= d;
      c ^= b << 9;
      d = (d << 11) | (d >>> 21);

      numbers[k] = output(second);
      c ^= a;
      d ^= second;
      b = second ^ c;
      a ^= d;
      c ^= second << 9;
      d = (d << 11) | (d >>> 21);
    }
    words[0] = a;
    words[1] = b;
    words[2] = c;
    words[3] = d;
    if (count & 1) numbers[count - 1] = this.next();
  }

  next(): number {
    const { words } = this;
    const a = words[0];
    const b = words[1];
    const c = words[2] ^ a;
    const d = words[3] ^ b;
    words[0] = a ^ d;
    words[1] = b ^ c;
    words[2] = c ^ (b << 9);
    words[3] = (d << 11) | (d >>> 21);
    return output(b);
  }

  between(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  /** A whole number from 0 to count − 1. */
  below(count: number): number {
    return Math.floor(count * this.next());
  }

  /** 0 to count − 1 in random order. */
  permutation(count: number): Int32Array {
    const order = new Int32Array(count);
    for (let k = 0; k < count; k++) {
      const other = this.below(k + 1);
      order[k] = order[other];
      order[other] = k;
    }
    return order;
  }

  /** Standard normal. */
  normal(): number {
    return normalFrom(this.next(), this.next());
  }

  /** The same as calling normal() for each element, each followed by next() if `uniforms` is given. */
  fillNormal(normals: Float64Array, uniforms?: Float64Array): void {
    drawNormals(this.words, normals, uniforms);
  }

  save(): RandomState {
    return Array.from(this.words);
  }
}
