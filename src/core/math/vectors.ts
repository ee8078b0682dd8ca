/** One number for all dimensions, or one for each, as a vector. */
export function spread(value: number | readonly number[], dimensions: number): Float64Array {
  return typeof value === 'number'
    ? new Float64Array(dimensions).fill(value)
    : Float64Array.from(value);
}

/** Row `index` of a flat table, as a plain array. */
export function row(table: ArrayLike<number>, index: number, width: number): number[] {
  const numbers: number[] = [];
  for (let k = 0; k < width; k++) numbers.push(table[index * width + k]);
  return numbers;
}

export const square = (x: number): number => x * x;

export const clamp = (x: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, x));

export function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let d = 0; d < a.length; d++) sum += square(a[d] - b[d]);
  return Math.sqrt(sum);
}

/** The distance between two rows of a flat table. It may give Infinity for any beyond `limit`. */
export function rowDistance(
  table: Float64Array,
  width: number,
  one: number,
  other: number,
  limit = Infinity,
): number {
  // Doubled, so that rounding cannot cut off a distance that is just within the limit.
  const cutOff = 2 * limit * limit;
  let sum = 0;
  const a = one * width;
  const b = other * width;
  // Two at a time, since V8 checks the array afresh in each round of a loop.
  for (let d = 1; d < width; d += 2) {
    sum += square(table[a + d - 1] - table[b + d - 1]);
    sum += square(table[a + d] - table[b + d]);
    if (sum > cutOff) return Infinity;
  }
  if (width & 1) sum += square(table[a + width - 1] - table[b + width - 1]);
  return Math.sqrt(sum);
}
