const BANDS = 13;
const MAX_SORTED = 6000;
/** Above 1, the bands round the optimum cover less area than the rest, which brings out valleys. */
const CROWDING = 2;
/** Costs closer than this, relative to the depth of the landscape, are on one plateau. */
const PLATEAU = 1e-9;
/** How far below a plateau each level lies, as a fraction of the depth. */
const PLATEAU_DEPTHS = [0.8, 0.5, 0.2, 0.1, 1e-2, 1e-3, 1e-4, 1e-6, 1e-8, 1e-11, 1e-14, 1e-18];

export interface Levels {
  /** The costs at which one band gives way to the next, rising. */
  readonly thresholds: readonly number[];
  /** The least and the greatest cost that were seen, and the one halfway through the samples. */
  readonly lowest: number;
  readonly highest: number;
  readonly median: number;
  /** A cost times this is f. */
  readonly sign: number;
  /** The one cost of a landscape that is flat wherever it is defined. */
  readonly flatCost: number | null;
  readonly hasUndefined: boolean;
}

/** The roundest number within `slack` of `value`. */
function roundWithin(value: number, slack: number): number {
  for (let digits = 1; digits <= 14; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.abs(rounded - value) <= slack) return Math.abs(value) <= slack ? 0 : rounded;
  }
  return value;
}

/** Rounds each value by less than a quarter of the way to its neighbours, so the order holds. */
function rounded(values: number[], lowest: number, highest: number): number[] {
  const all = [lowest, ...values, highest];
  return values.map((value, k) => {
    const slack = Math.min(value - all[k], all[k + 2] - value) / 4;
    return roundWithin(value, slack);
  });
}

// These two are loops, since `filter` on a typed array would take up half of a frame.
function definedOf(costs: Float64Array): Float64Array {
  const defined = new Float64Array(costs.length);
  let count = 0;
  for (let k = 0; k < costs.length; k++) if (!Number.isNaN(costs[k])) defined[count++] = costs[k];
  return defined.subarray(0, count);
}

function everyNth(costs: Float64Array, stride: number): Float64Array {
  const kept = new Float64Array(Math.ceil(costs.length / stride));
  for (let k = 0; k < kept.length; k++) kept[k] = costs[k * stride];
  return kept;
}

/**
 * Levels that make any landscape legible. They follow the quantiles of the sampled costs, so that
 * each band is visible whatever the range of values. Where nearly all is one plateau, they step
 * down from it by decades, so that a needle shows. `knownLowest` may lie between the samples.
 */
export function chooseLevels(costs: Float64Array, sign: number, knownLowest = Infinity): Levels {
  const defined = definedOf(costs);
  const hasUndefined = defined.length < costs.length;
  const none = {
    thresholds: [],
    lowest: 0,
    highest: 0,
    median: 0,
    sign,
    flatCost: null,
    hasUndefined,
  };
  if (defined.length === 0) return none;
  let [lowest, highest] = [knownLowest, -Infinity];
  for (let k = 0; k < defined.length; k++) {
    lowest = Math.min(lowest, defined[k]);
    highest = Math.max(highest, defined[k]);
  }
  const noise = 1e-13 * Math.min(Math.abs(lowest), Math.abs(highest));
  if (highest - lowest <= noise) return { ...none, lowest, highest: lowest, flatCost: lowest };

  const stride = Math.ceil(defined.length / MAX_SORTED);
  const sorted = everyNth(defined, stride).sort();
  const quantile = (share: number): number => sorted[Math.floor(share * (sorted.length - 1))];
  const median = quantile(0.5);
  const depth = median - lowest;
  const isNeedle = depth > 0 && quantile(0.95) - quantile(0.05) <= PLATEAU * depth;
  const evenly = (share: number): number => lowest * (1 - share) + highest * share;
  const shares = Array.from({ length: BANDS - 1 }, (_, k) => (k + 1) / BANDS);
  const apart = (candidates: number[]): number[] =>
    candidates.filter(
      (cost, k) => cost - Math.max(lowest, candidates[k - 1] ?? lowest) > noise && cost < highest,
    );

  const byShape = apart(
    isNeedle
      ? PLATEAU_DEPTHS.map((share) => median - share * depth)
      : shares.map((share) => quantile(share ** CROWDING)),
  );
  const thresholds = byShape.length >= 4 ? byShape : apart(shares.map(evenly));
  // A level that is rounded onto the plateau would cut it up along the signs of its ripples.
  const ceiling = isNeedle && thresholds === byShape ? median : highest;
  return { ...none, lowest, highest, median, thresholds: rounded(thresholds, lowest, ceiling) };
}

const edgesOf = ({ lowest, thresholds, highest }: Levels): number[] => [
  lowest,
  ...thresholds,
  highest,
];

/** Gives a cost's band, plus the share of the way that it lies through it. NaN stays NaN. */
export function levelFinder(levels: Levels): (cost: number) => number {
  // Halved, so that no difference overflows.
  const edges = Float64Array.from(edgesOf(levels), (edge) => edge / 2);
  const last = edges.length - 2;
  // Neighbouring samples mostly share their band, so the search starts from the last one found.
  let band = 0;
  return (cost) => {
    if (Number.isNaN(cost)) return NaN;
    const half = cost / 2;
    while (band < last && half >= edges[band + 1]) band++;
    while (band > 0 && half < edges[band]) band--;
    const width = edges[band + 1] - edges[band];
    return band + (width > 0 ? Math.max(0, Math.min(0.9999, (half - edges[band]) / width)) : 0.5);
  };
}

/** The inverse of `levelFinder`. */
export function costFinder(levels: Levels): (level: number) => number {
  const edges = edgesOf(levels);
  return (level) => {
    const band = Math.max(0, Math.min(level | 0, edges.length - 2));
    return edges[band] * (band + 1 - level) + edges[band + 1] * (level - band);
  };
}
