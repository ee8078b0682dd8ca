import { checkSample } from './checkSample.ts';

const Z_95 = 1.959963984540054;

/** Wilson's 95% interval for a proportion. */
export function wilsonInterval(successes: number, trials: number): [low: number, high: number] {
  const areCounts = Number.isInteger(successes) && Number.isInteger(trials);
  if (!areCounts || trials < 1 || successes < 0 || successes > trials)
    throw new RangeError(`${successes} successes in ${trials} trials is not a proportion.`);
  const z2 = Z_95 * Z_95;
  const centre = (successes + z2 / 2) / (trials + z2);
  const half =
    (Z_95 * Math.sqrt((successes * (trials - successes)) / trials + z2 / 4)) / (trials + z2);
  return [Math.max(0, centre - half), Math.min(1, centre + half)];
}

export type Quartiles = readonly [lower: number, median: number, upper: number];

/** By linear interpolation, as NumPy and R do by default. Infinite values keep their rank. */
export function quartiles(values: readonly number[]): Quartiles {
  checkSample('The sample', values);
  const sorted = Float64Array.from(values).sort();
  const at = (share: number): number => {
    const place = share * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
    return below === above || below === -Infinity ? below : below + (above - below) * (place % 1);
  };
  return [at(0.25), at(0.5), at(0.75)];
}
