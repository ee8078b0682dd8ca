import type { Viewport } from '../../scene/viewTypes.ts';
import { range } from 'd3-array';
import type { Box, Pen } from '../pen.ts';
import type { Theme } from '../picture.ts';
import { toPixel, viewHeight, viewWidth } from '../viewport.ts';
import type { Slice } from './slice.ts';

const MIN_SPACING_PIXELS = 9;

/** A dot at each point of whole numbers, and the edges of the plateau round it, once there is room. */
export function drawLattice(
  pen: Pen,
  { landscape, axes }: Slice,
  view: Viewport,
  frame: Box,
  { palette, scale }: Theme,
): void {
  const isCurve = landscape.dimensions === 1;
  const spacing = Math.min(
    frame.width / viewWidth(view),
    isCurve ? Infinity : frame.height / viewHeight(view),
  );
  if (spacing < MIN_SPACING_PIXELS * scale) return;
  const [across, up] = axes.map((d, k) =>
    isCurve && k === 1
      ? []
      : range(
          Math.ceil(Math.max(view[2 * k] - 1, landscape.lower[d])),
          Math.min(view[2 * k + 1] + 1, landscape.upper[d]),
        ),
  );
  const edge = { stroke: palette.contour, opacity: 0.18 };
  pen.within(frame, () => {
    for (const x of across)
      pen.line(
        [toPixel(view, frame, x + 0.5, view[2]), toPixel(view, frame, x + 0.5, view[3])],
        edge,
      );
    for (const y of up)
      pen.line(
        [toPixel(view, frame, view[0], y + 0.5), toPixel(view, frame, view[1], y + 0.5)],
        edge,
      );
    for (const x of across) {
      for (const y of isCurve ? [landscape.valueAt([x])].filter(Number.isFinite) : up) {
        pen.circle(toPixel(view, frame, x, y), (spacing > 25 ? 1.8 : 1) * scale, {
          fill: palette.contour,
        });
      }
    }
  });
}
