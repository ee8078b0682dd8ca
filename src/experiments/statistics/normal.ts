/** The chance that a standard normal number exceeds z. Accurate far into the tail. */
export function normalTail(z: number): number {
  if (Number.isNaN(z)) throw new RangeError('The normal tail needs a number, not NaN.');
  if (z < 0) return 1 - normalTail(-z);
  const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
  if (z < 3) {
    let sum = 0;
    for (let term = z, odd = 3; term > 1e-18; term *= (z * z) / odd, odd += 2) sum += term;
    return 0.5 - density * sum;
  }
  // Laplace's continued fraction.
  let fraction = z;
  for (let k = 100; k >= 1; k--) fraction = z + k / fraction;
  return density / fraction;
}
