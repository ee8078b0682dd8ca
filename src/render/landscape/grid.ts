// Arithmetic on square grids of values, which lie row by row at the corners of `cells` × `cells` cells.

import type { Pausable } from '../../core/task.ts';
import { blur } from 'd3-array';
import { eachRow } from '../work.ts';

const COARSE_RADIUS = 1.5;

export type Grid = Float32Array;

/** The value between the corners, at a column and a row from 0 to `cells`. */
export function interpolate(grid: Grid, cells: number, x: number, y: number): number {
  const column = Math.min(x | 0, cells - 1);
  const row = Math.min(y | 0, cells - 1);
  const k = row * (cells + 1) + column;
  const above = grid[k] + (grid[k + 1] - grid[k]) * (x - column);
  const below = grid[k + cells + 1] + (grid[k + cells + 2] - grid[k + cells + 1]) * (x - column);
  return above + (below - above) * (y - row);
}

export function* makeGrid(
  cells: number,
  valueAt: (index: number, column: number, row: number) => number,
): Pausable<Grid> {
  const grid = new Float32Array((cells + 1) ** 2);
  yield* eachRow(cells + 1, (row) => {
    for (let column = 0, k = row * (cells + 1); column <= cells; column++, k++)
      grid[k] = valueAt(k, column, row);
  });
  return grid;
}

/** How much the values rise from one cell to the next, to the right and downwards. 0 beside a gap. */
export function* slopesOf(grid: Grid, cells: number): Pausable<[across: Grid, down: Grid]> {
  function rise(k: number, place: number, stride: number): number {
    const before = place > 0 ? 1 : 0;
    const after = place < cells ? 1 : 0;
    return (grid[k + after * stride] - grid[k - before * stride]) / (before + after) || 0;
  }
  return [
    yield* makeGrid(cells, (k, column) => rise(k, column, 1)),
    yield* makeGrid(cells, (k, _, row) => rise(k, row, cells + 1)),
  ];
}

/** Blurs each row and turns it into a column, so that twice makes a whole blur. */
function* blurRows(grid: Grid, cells: number, radius: number): Pausable<Grid> {
  const turned = new Float32Array(grid.length);
  const margin = Math.min(cells, Math.ceil(3 * radius));
  const line = new Float32Array(cells + 1 + 2 * margin);
  yield* eachRow(cells + 1, (row) => {
    const start = row * (cells + 1);
    line.set(grid.subarray(start, start + cells + 1), margin);
    // Mirrored at the ends, or the edge would keep its ripples.
    for (let k = 1; k <= margin; k++) {
      line[margin - k] = line[margin + k];
      line[margin + cells + k] = line[margin + cells - k];
    }
    blur(line, radius);
    for (let k = 0; k <= cells; k++) turned[k * (cells + 1) + row] = line[margin + k];
  });
  return turned;
}

/** The local mean, with a bell-shaped weight of about this radius in cells. NaN is left out of it. */
export function* localMean(grid: Grid, cells: number, radius: number): Pausable<Grid> {
  if (!grid.includes(NaN))
    return yield* blurRows(yield* blurRows(grid, cells, radius), cells, radius);
  const sums = yield* localMean(yield* makeGrid(cells, (k) => grid[k] || 0), cells, radius);
  const known = yield* makeGrid(cells, (k) => (Number.isNaN(grid[k]) ? 0 : 1));
  const weights = yield* localMean(known, cells, radius);
  return yield* makeGrid(cells, (k) => sums[k] / weights[k]);
}

/** Nearly the local mean, and several times as quick, since it is worked out on a coarser grid. */
export function* roughMean(grid: Grid, cells: number, radius: number): Pausable<Grid> {
  const coarseCells = Math.ceil((cells * COARSE_RADIUS) / radius);
  if (coarseCells > cells / 1.5) return yield* localMean(grid, cells, radius);
  const shrink = coarseCells / cells;
  const [sums, counts] = [0, 1].map(() => new Float32Array((coarseCells + 1) ** 2));
  yield* eachRow(cells + 1, (row) => {
    const start = ((row * shrink + 0.5) | 0) * (coarseCells + 1);
    for (let column = 0, k = row * (cells + 1); column <= cells; column++, k++) {
      if (Number.isNaN(grid[k])) continue;
      const block = start + ((column * shrink + 0.5) | 0);
      sums[block] += grid[k];
      counts[block]++;
    }
  });
  const blocks = sums.map((sum, k) => sum / counts[k]);
  const coarse = yield* localMean(blocks, coarseCells, radius * shrink);
  const mean = new Float32Array(grid.length);
  yield* eachRow(cells + 1, (row) => {
    for (let column = 0, k = row * (cells + 1); column <= cells; column++, k++)
      mean[k] = interpolate(coarse, coarseCells, column * shrink, row * shrink);
  });
  return mean;
}
