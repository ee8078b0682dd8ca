import type { Axes, Viewport } from '../../scene/viewTypes.ts';
import type { Landscape } from '../../core/Landscape.ts';
import type { Box, Point } from '../pen.ts';
import { toPixel } from '../viewport.ts';

/** A pixel, and whether a hill of the surface stands in front of it. */
export type Projected = Point & { readonly isHidden?: boolean };

/** Where the position that begins at `start` in `positions` is drawn. */
export type Projection = (positions: ArrayLike<number>, start?: number) => Projected;

/** Onto the two axes; or, in one dimension, onto the curve. */
export function projectionOf(
  landscape: Landscape,
  axes: Axes,
  view: Viewport,
  frame: Box,
): Projection {
  if (landscape.dimensions > 1) {
    return (positions, start = 0) =>
      toPixel(view, frame, positions[start + axes[0]], positions[start + axes[1]]);
  }
  return (positions, start = 0) => {
    const value = landscape.valueAt(positions, start);
    const height = Number.isNaN(value) ? view[3] : Math.max(view[2], Math.min(view[3], value));
    return toPixel(view, frame, positions[start], height);
  };
}

/** The particle drawn nearest to `at`, if any is within `reach` pixels. */
export function nearestParticle(
  positions: ArrayLike<number>,
  dimensions: number,
  project: Projection,
  at: Point,
  reach: number,
): number | null {
  let nearest: number | null = null;
  for (let i = 0, least = reach * reach; i * dimensions < positions.length; i++) {
    const [x, y] = project(positions, i * dimensions);
    const gap = (x - at[0]) ** 2 + (y - at[1]) ** 2;
    if (gap <= least) [nearest, least] = [i, gap];
  }
  return nearest;
}
