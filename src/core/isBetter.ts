/**
 * Whether a point of the first cost is strictly better than one of the second. Every choice between
 * two points asks this, so that a change in what "better" means reaches every algorithm.
 */
export const isBetter = (cost: number, other: number): boolean => cost < other;
