import type { Coefficients } from '../../core/move.ts';
import { contours } from 'd3-contour';
import { stabilityMargins } from '../../analysis/stability.ts';
import type { Plan, MapPoint } from '../../experiments/tune/plan.ts';

const CELLS = 128;

/** The grid reaches one cell beyond each edge of the map, so that an outline closes out of sight. */
const shareAt = (index: number): number => (index - 1) / (CELLS - 3);

/** Where between two neighbouring points of the grid the margin changes its sign. */
function crossing(margin: (point: MapPoint) => number, [column, row]: number[]): MapPoint {
  const ends = [Math.floor, Math.ceil].map((round): MapPoint => [
    shareAt(round(column)),
    shareAt(round(row)),
  ]);
  let [inside, outside] = margin(ends[0]) >= 0 ? ends : ends.toReversed();
  for (let halving = 0; halving < 12; halving++) {
    const middle: MapPoint = [(inside[0] + outside[0]) / 2, (inside[1] + outside[1]) / 2];
    if (margin(middle) >= 0) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The outlines of the order-1 and order-2 regions on the map; none unless a coefficient varies. */
export function stabilityOutlines({ axes }: Plan, fixed: Coefficients | undefined): MapPoint[][][] {
  if (!fixed || !axes.some(({ keys }) => keys[0] in fixed)) return [];
  const coefficients = { ...fixed };
  const tracer = contours().size([CELLS, CELLS]).smooth(false);
  return [0, 1].map((order) => {
    function margin(point: MapPoint): number {
      axes.forEach(({ keys, from, to }, axis) => {
        for (const key of keys)
          if (key in coefficients)
            coefficients[key as keyof Coefficients] = from + (to - from) * point[axis];
      });
      return stabilityMargins(coefficients)[order];
    }
    const margins = Array.from({ length: CELLS * CELLS }, (_, cell) =>
      margin([shareAt(cell % CELLS), shareAt(Math.floor(cell / CELLS))]),
    );
    // The margin has kinks, across which a straight interpolation would make the outline wobble.
    return tracer
      .contour(margins, 0)
      .coordinates.flat()
      .map((ring) => ring.map(([x, y]) => crossing(margin, [x - 0.5, y - 0.5])));
  });
}
