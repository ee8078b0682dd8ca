// Statistics written out from their textbook definitions, to check the product's against.

export const total = (values) => values.reduce((sum, value) => sum + value, 0);
export const geometricMean = (values) => Math.exp(total(values.map(Math.log)) / values.length);

/** The quartiles of 4k + 1 values, which are values of the sample under every usual definition. */
export function quartilesOf(values) {
  if (values.length % 4 !== 1) throw new Error('This needs 5, 9, 13… values.');
  const sorted = values.toSorted((a, b) => a - b);
  return [1, 2, 3].map((k) => sorted[(k * (values.length - 1)) / 4]);
}

/** Wilson's 95% interval: the roots of (p − k/n)² = z² p (1 − p) / n. */
export function wilson(k, n) {
  const w = 1.959964 ** 2 / n;
  const [a, b, c] = [1 + w, -(2 * k) / n - w, (k / n) ** 2];
  return [-1, 1].map((sign) => (-b + sign * Math.sqrt(b * b - 4 * a * c)) / (2 * a));
}

/** The share of all pairs in which the first is lower, ties counting half. */
export const chanceLower = (first, second) =>
  total(first.flatMap((a) => second.map((b) => (a < b ? 1 : a === b ? 0.5 : 0)))) /
  (first.length * second.length);

/** Mann–Whitney's two-sided p, with ties and continuity, by integrating the normal density. */
export function mannWhitneyP(first, second) {
  const [all, pairs] = [[...first, ...second], first.length * second.length];
  const n = all.length;
  const ties = total(all.map((a) => all.filter((b) => b === a).length ** 2 - 1));
  const spread = Math.sqrt((pairs / 12) * (n + 1 - ties / (n * (n - 1))));
  const z = Math.max(0, pairs * Math.abs(chanceLower(first, second) - 0.5) - 0.5) / spread;
  const heights = Array.from({ length: 1e4 }, (_, k) =>
    Math.exp(-((((k + 0.5) * z) / 1e4) ** 2) / 2),
  );
  return 1 - (2 * total(heights) * (z / 1e4)) / Math.sqrt(2 * Math.PI);
}

/** Holm: each p times the number that are no smaller, and never less than that of a smaller one. */
export function holmOf(pValues) {
  const scaled = (p) => p * pValues.filter((other) => other >= p).length;
  return pValues.map((p) => Math.min(1, Math.max(...pValues.filter((q) => q <= p).map(scaled))));
}
