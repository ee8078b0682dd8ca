import type { Pausable } from '../../core/task.ts';
import { clamp } from '../../core/math/vectors.ts';
import { scatteredPlace, type Field } from './field.ts';
import { interpolate, localMean, makeGrid, roughMean, slopesOf, type Grid } from './grid.ts';
import { levelFinder, type Levels } from './levels.ts';

/** Whatever goes up and down again within a few of these pixels is a ripple, not a hill. */
const RIPPLE_RADIUS_PIXELS = 3.5;
/** A mean of fewer scattered samples than this radius holds would be speckled. */
const MIN_MEAN_RADIUS_CELLS = 3;
/** A landscape with less of its area in ripples than this is taken to have none. */
const MIN_RIPPLED_SHARE = 0.01;

/**
 * A landscape as it can be shown at one size. Values are levels: band 0 reaches from 0 to 1, and so
 * on. `shape` + `ripples` is the true level, less any detail that is too fine for the grid.
 */
export interface Relief {
  readonly cells: number;
  readonly levels: Levels;
  /** The level, or among ripples its local mean. NaN where f is undefined. */
  readonly shape: Grid;
  readonly ripples: Grid;
  /** Of the shape, in levels per cell. */
  readonly slope: Grid;
  /** 1 where bands and contour lines can be read, and 0 where they would be noise. */
  readonly crispness: Grid;
  readonly hasRipples: boolean;
}

/** 0 up to `from`, rising smoothly to 1 at `to`. */
function ramp(value: number, from: number, to: number): number {
  const share = clamp((value - from) / (to - from), 0, 1) || 0;
  return share * share * (3 - 2 * share);
}

const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

/** How far the slopes round each corner cancel out: 0 on a hillside, and near 1 among ripples. */
function* cancellation(level: Grid, cells: number, radius: number): Pausable<Grid> {
  const [across, down] = yield* slopesOf(level, cells);
  const steepness = yield* makeGrid(cells, (k) => length(across[k], down[k]));
  const [meanAcross, meanDown, meanSteepness] = [
    yield* roughMean(across, cells, radius),
    yield* roughMean(down, cells, radius),
    yield* roughMean(steepness, cells, radius),
  ];
  const share = yield* makeGrid(
    cells,
    (k) => (meanSteepness[k] - length(meanAcross[k], meanDown[k])) / (meanSteepness[k] + 1e-4),
  );
  // One narrow valley cancels too, but only along a line, which this wider mean thins out.
  return yield* roughMean(share, cells, 2 * radius);
}

/** How evenly the deviations cover a wide area: near 1 among ripples, and small round one needle. */
function* evenness(deviations: Grid, cells: number, radius: number): Pausable<Grid> {
  const squares = yield* makeGrid(cells, (k) => deviations[k] * deviations[k]);
  const mean = yield* roughMean(deviations, cells, radius);
  const meanSquare = yield* roughMean(squares, cells, radius);
  return yield* makeGrid(cells, (k) => ramp((mean[k] * mean[k]) / meanSquare[k], 0.3, 0.45));
}

interface Separated {
  readonly shape: Grid;
  readonly ripples: Grid;
  /** How far the ripples reach from the shape, seen or not, in levels. */
  readonly depth: Grid;
  readonly rippledShare: number;
}

/** Parts the shape from its ripples, given the levels at the corners and at the scattered points. */
function* separate(
  level: Grid,
  scattered: Grid,
  cells: number,
  pixelsPerCell: number,
): Pausable<Separated> {
  const rippleRadius = RIPPLE_RADIUS_PIXELS / pixelsPerCell;
  const radius = Math.max(rippleRadius, MIN_MEAN_RADIUS_CELLS);
  const mean = yield* localMean(scattered, cells, radius);
  const deviations = yield* makeGrid(cells, (k) => Math.abs(scattered[k] - mean[k]));
  const roughness = yield* roughMean(deviations, cells, 2 * radius);

  const widespread = yield* evenness(deviations, cells, 6 * radius);

  // Where the grid cannot predict the scattered samples, it has missed detail and must not be shown.
  const errors = yield* makeGrid(cells, (k, column, row) => {
    const x = scatteredPlace(column, 2 * k, cells);
    const y = scatteredPlace(row, 2 * k + 1, cells);
    return Math.abs(scattered[k] - interpolate(level, cells, x, y));
  });
  const meanError = yield* roughMean(errors, cells, 2 * radius);
  const missed = yield* makeGrid(
    cells,
    (k) => widespread[k] * ramp(meanError[k] / (roughness[k] + 1e-3), 0.13, 0.26),
  );
  const cancelled = yield* cancellation(level, cells, rippleRadius);
  const rippled = yield* makeGrid(cells, (k) =>
    Math.max(missed[k], widespread[k] * ramp(cancelled[k], 0.2, 0.42)),
  );

  const shape = yield* makeGrid(cells, (k) => level[k] + (rippled[k] * (mean[k] - level[k]) || 0));
  const ripples = yield* makeGrid(cells, (k) => (1 - missed[k]) * (level[k] - shape[k]) || 0);
  const depth = yield* makeGrid(cells, (k) => rippled[k] * roughness[k]);
  const rippledShare =
    rippled.reduce((count, share) => count + (share > 0.8 ? 1 : 0), 0) / rippled.length;
  return { shape, ripples, depth, rippledShare };
}

/** `side` is the length that the field is shown at, in pixels before the theme's scale. */
export function* reliefOf(
  { cells, costs, scattered }: Field,
  levels: Levels,
  side: number,
): Pausable<Relief> {
  const pixelsPerCell = side / cells;
  const levelOf = levelFinder(levels);
  const level = yield* makeGrid(cells, (k) => levelOf(costs[k]));
  const none = new Float32Array(level.length);
  const { shape, ripples, depth, rippledShare } = scattered
    ? yield* separate(
        level,
        yield* makeGrid(cells, (k) => levelOf(scattered[k])),
        cells,
        pixelsPerCell,
      )
    : { shape: level, ripples: none, depth: none, rippledShare: 0 };
  const [across, down] = yield* slopesOf(shape, cells);
  const slope = yield* makeGrid(cells, (k) => length(across[k], down[k]));
  const crispness = yield* makeGrid(
    cells,
    (k) => (1 - ramp(slope[k] / pixelsPerCell, 0.25, 0.5)) * (1 - ramp(depth[k], 0.3, 0.6)),
  );

  return {
    cells,
    levels,
    shape,
    ripples,
    slope,
    crispness,
    hasRipples: rippledShare > MIN_RIPPLED_SHARE,
  };
}
