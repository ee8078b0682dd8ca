import { finish } from '../../core/task.ts';
import { contours } from 'd3-contour';
import { drawHatch } from '../landscape/curve.ts';
import type { Grid } from '../landscape/grid.ts';
import type { GroundRequest } from '../landscape/ground.ts';
import type { Levels } from '../landscape/levels.ts';
import { RIPPLE_CONTRAST } from '../landscape/shade.ts';
import { draftRelief, fineRelief } from '../landscape/survey.ts';
import { groundColours } from '../palette.ts';
import type { Box, Pen, Point } from '../pen.ts';

const CELLS_PER_PIXEL = 0.85;
/** A ripple is outlined where it is this many levels from the mean. */
const RIPPLE_LEVEL = 0.6;
const TOLERANCE_CELLS = 0.08;

/** Without the corners that hardly bend it, which are most of them. */
function simplified(ring: number[][]): number[][] {
  const kept = [ring[0]];
  for (let k = 1; k < ring.length - 1; k++) {
    const [[ax, ay], [bx, by], [cx, cy]] = [kept.at(-1)!, ring[k], ring[k + 1]];
    const area = Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
    if (area > TOLERANCE_CELLS * Math.hypot(cx - ax, cy - ay)) kept.push(ring[k]);
  }
  return kept;
}

/** Filled contours as outlines, which scale to any size. Too slow for the screen. Returns their levels. */
export function drawTracedGround(pen: Pen, request: GroundRequest, frame: Box): Levels {
  const { slice, view, side, theme } = request;
  const { palette, scale } = theme;
  const draft = finish(draftRelief(slice, view, side / scale));
  const { levels } = draft;
  const { cells, shape, ripples, crispness } = finish(
    fineRelief(slice, view, side / scale, draft, CELLS_PER_PIXEL * side),
  );
  const tracer = contours().size([cells + 1, cells + 1]);
  const outline = (grid: Grid, level: number): number[][][] =>
    tracer.contour(Array.from(grid), level).coordinates.flat();
  const inFrame = (ring: number[][]): Point[] =>
    simplified(ring).map(([x, y]) => [
      frame.left + ((x - 0.5) / cells) * frame.width,
      frame.top + ((y - 0.5) / cells) * frame.height,
    ]);
  const isCrisp = ([x, y]: number[]): boolean =>
    crispness[Math.min(y | 0, cells) * (cells + 1) + Math.min(x | 0, cells)] > 0.5;

  const colours = groundColours(palette, levels.thresholds.length + 1);
  if (levels.hasUndefined) drawHatch(pen, frame, theme);
  pen.within(frame, () => {
    colours.forEach((fill, band) => {
      const rings = outline(shape, band || -1);
      const points = rings.flat();
      const hasLine = points.filter(isCrisp).length > points.length / 2;
      const line = hasLine && { stroke: palette.contour, width: 0.25 };
      pen.rings(rings.map(inFrame), { fill, ...line });
    });
    for (const [sign, fill] of [
      [1, palette.groundWorst],
      [-1, palette.groundBest],
    ] as const) {
      const rings = outline(
        ripples.map((ripple) => sign * ripple),
        RIPPLE_LEVEL,
      );
      pen.rings(rings.map(inFrame), { fill, opacity: 0.25 * RIPPLE_CONTRAST });
    }
  });
  return levels;
}
