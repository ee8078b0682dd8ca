/**
 * Whether a point of the first cost is strictly better than one of the second. Every choice between
 * two points asks this, so that a change in what "better" means reaches every algorithm.
 */
export const isBetter = (cost: number, other: number): boolean => cost < other;

/** For sorting, best first. */
export const compareCosts = (cost: number, other: number): number =>
  isBetter(cost, other) ? -1 : isBetter(other, cost) ? 1 : 0;
