/** One number for all dimensions, or one for each, as a vector. */
export function spread(value: number | readonly number[], dimensions: number): Float64Array {
  return typeof value === 'number'
    ? new Float64Array(dimensions).fill(value)
    : Float64Array.from(value);
}

/** Row `index` of a flat table, as a plain array. */
export function row(table: ArrayLike<number>, index: number, width: number): number[] {
  return Array.from({ length: width }, (_, k) => table[index * width + k]);
}

export const square = (x: number): number => x * x;

export const clamp = (x: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, x));

export function distance(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let d = 0; d < a.length; d++) sum += square(a[d] - b[d]);
  return Math.sqrt(sum);
}
