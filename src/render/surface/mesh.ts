import type { Pausable } from '../../core/task.ts';
import type { Translate } from '../../locales/translator.ts';
import { ticks } from 'd3-array';
import { clamp } from '../../core/math/vectors.ts';
import type { Axis } from '../axes.ts';
import { labelScale } from '../format.ts';
import { makeGrid, slopesOf, type Grid } from '../landscape/grid.ts';
import { costFinder, type Levels } from '../landscape/levels.ts';
import type { Relief } from '../landscape/relief.ts';

/** The landscape as a grid of heights between 0 and 1, row by row from the top of the view. */
export interface Mesh {
  readonly relief: Relief;
  /** NaN where f is undefined. */
  readonly heights: Grid;
  /** How much the height rises in one cell, to the east and to the south. */
  readonly slopes: readonly [Grid, Grid];
}

/** Heights are squeezed logarithmically where a steep rim would flatten the rest. */
const isSqueezed = ({ lowest, median, highest }: Levels): boolean =>
  median > lowest && highest - lowest > 6 * (median - lowest);

/** Gives the height of a cost. The greater f is always the higher. */
export function heightFinder(levels: Levels): (cost: number) => number {
  const { lowest, median, highest, sign } = levels;
  const rise = isSqueezed(levels)
    ? (cost: number) => Math.log1p((8 * Math.max(0, cost - lowest)) / (median - lowest))
    : (cost: number) => cost / 2 - lowest / 2;
  const top = rise(highest);
  return (cost) => {
    if (Number.isNaN(cost)) return NaN;
    const share = top > 0 ? clamp(rise(cost) / top, 0, 1) : 0.5;
    return sign > 0 ? share : 1 - share;
  };
}

export function heightAxis(levels: Levels, t: Translate): Axis {
  const { lowest, highest, thresholds, sign, flatCost } = levels;
  const heightOf = heightFinder(levels);
  const candidates = isSqueezed(levels)
    ? [
        ...ticks(lowest, thresholds[0], 1).slice(0, 1),
        ...thresholds,
        ...ticks(thresholds.at(-1)!, highest, 3),
      ]
    : ticks(lowest, highest, 4);
  const costs: number[] = flatCost === null ? [] : [Number(flatCost.toPrecision(4))];
  for (const cost of candidates) {
    if (costs.every((other) => Math.abs(heightOf(cost) - heightOf(other)) > 0.14)) costs.push(cost);
  }
  const { labels, title } = labelScale(
    'f',
    costs.map((cost) => sign * cost + 0),
  );
  return {
    name: isSqueezed(levels) ? t('{quantity}, log scale', { quantity: title }) : title,
    ticks: costs.map((cost, k) => ({ at: heightOf(cost), label: labels[k] })),
  };
}

export function* buildMesh(relief: Relief): Pausable<Mesh> {
  const { cells, levels, shape, ripples } = relief;
  const [costOf, heightOf] = [costFinder(levels), heightFinder(levels)];
  const heights = yield* makeGrid(cells, (k) => heightOf(costOf(shape[k] + ripples[k])));
  return { relief, heights, slopes: yield* slopesOf(heights, cells) };
}
