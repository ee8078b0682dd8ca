import type { FrontPoint } from '../../core/state.ts';
import type { Box, Pen, Point } from '../pen.ts';
import type { Theme, Picture } from '../picture.ts';

/** What can be pointed at in the picture of a problem. */
export type Target =
  | { readonly kind: 'particle' | 'city'; readonly index: number }
  | { readonly kind: 'archive'; readonly point: FrontPoint };

export interface HitAreas {
  targetAt(at: Point, reach: number): Target | null;
  /** On a map: the coordinates of a city at this pixel, or null off the map. */
  placeAt?(at: Point): number[] | null;
}

/** The picture for a kind of problem that a contour plot does not suit. It includes its legend. */
export type ProblemView = (pen: Pen, picture: Picture, box: Box, theme: Theme) => HitAreas;

export function nearestTarget(
  targets: readonly [Point, Target][],
  [x, y]: Point,
  reach: number,
): Target | null {
  let [nearest, least]: [Target | null, number] = [null, reach];
  for (const [at, target] of targets) {
    const gap = Math.hypot(at[0] - x, at[1] - y);
    if (gap < least) [nearest, least] = [target, gap];
  }
  return nearest;
}
