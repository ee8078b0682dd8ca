/** One number for all dimensions, or one for each, as a vector. */
export function spread(value: number | readonly number[], dimensions: number): Float64Array {
  return typeof value === 'number'
    ? new Float64Array(dimensions).fill(value)
    : Float64Array.from(value);
}

/** Vectors of zeros. They share one buffer, since making a buffer takes as long as a move. */
export function emptyVectors(count: number, dimensions: number): Float64Array[] {
  const buffer = new ArrayBuffer(8 * count * dimensions);
  const vectors: Float64Array[] = [];
  for (let k = 0; k < count; k++)
    vectors.push(new Float64Array(buffer, 8 * k * dimensions, dimensions));
  return vectors;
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

/** Sets the first `count` of `distances` to those from row `one` of a flat table to its first rows. */
export function distancesFromRow(
  table: Float64Array,
  width: number,
  one: number,
  count: number,
  distances: Float64Array,
): void {
  const start = one * width;
  // Four at a time, so that no sum of squares waits for another. The last row may be done again.
  for (let first = 0; first < count; first += 4) {
    const second = Math.min(first + 1, count - 1);
    const third = Math.min(first + 2, count - 1);
    const fourth = Math.min(first + 3, count - 1);
    const a = first * width;
    const b = second * width;
    const c = third * width;
    const e = fourth * width;
    let toFirst = 0;
    let toSecond = 0;
    let toThird = 0;
    let toFourth = 0;
    for (let d = 0; d < width; d++) {
      const here = table[start + d];
      toFirst += square(here - table[a + d]);
      toSecond += square(here - table[b + d]);
      toThird += square(here - table[c + d]);
      toFourth += square(here - table[e + d]);
    }
    distances[first] = Math.sqrt(toFirst);
    distances[second] = Math.sqrt(toSecond);
    distances[third] = Math.sqrt(toThird);
    distances[fourth] = Math.sqrt(toFourth);
  }
}
