// Standard normal numbers from uniform ones, by Box and Muller's method: √(−2 ln (1 − u)) · cos 2πu′.

import { log, logOfParts, twoTo } from './exponential.ts';
import { cosTurns } from './trigonometry.ts';

export const normalFrom = (first: number, second: number): number =>
  Math.sqrt(-2 * log(1 - first)) * cosTurns(second);

/**
 * `normalFrom` for each element, to the same bits. Its two uniform numbers, which are multiples of
 * 2⁻³², begin each `stride` of `uniforms`, and the first is overwritten. Three short loops without a
 * branch let the processor work on several numbers at once.
 */
export function toNormal(uniforms: Float64Array, stride: number, normals: Float64Array): void {
  const count = normals.length;
  for (let k = 0; k < count; k++) {
    const x = 1 - uniforms[stride * k];
    const zeros = Math.clz32(x * 2147483648);
    const doublings = zeros - +(x * twoTo(zeros) > Math.SQRT2);
    const mantissa = x * twoTo(doublings);
    uniforms[stride * k] = 0 - doublings;
    normals[k] = (mantissa - 1) / (mantissa + 1);
  }
  for (let k = 0; k < count; k++) normals[k] = logOfParts(normals[k], uniforms[stride * k]);
  for (let k = 0; k < count; k++) {
    normals[k] = Math.sqrt(-2 * normals[k]) * cosTurns(uniforms[stride * k + 1]);
  }
}
