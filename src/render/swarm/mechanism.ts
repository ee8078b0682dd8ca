import type { Overlay } from '../../core/algorithm.ts';
import { clamp } from '../../core/math/vectors.ts';
import { grown, isInside, type Box, type Pen, type Point } from '../pen.ts';
import type { Theme } from '../picture.ts';
import { labelStyle } from './inspection.ts';
import type { DrawContext } from './trails.ts';

const ELLIPSE_CORNERS = 48;
/** On a curve a region has no height of its own, so it gets this half-height in pixels. */
const BAND_PIXELS = 9;

function outlineOf(mark: Overlay, { picture, project }: DrawContext): Point[] {
  if (mark.shape === 'point') return [project(mark.at)];
  if (mark.shape === 'line') return [project(mark.from), project(mark.to)];
  const [across, up] = picture.axes;
  const middle =
    'centre' in mark
      ? Array.from(mark.centre)
      : Array.from(mark.from, (x, d) => (x + mark.to[d]) / 2);
  const half = (d: number): number =>
    'radii' in mark
      ? typeof mark.radii === 'number'
        ? mark.radii
        : mark.radii[d]
      : (mark.to[d] - mark.from[d]) / 2;
  const around = Array.from({ length: ELLIPSE_CORNERS }, (_, k): Point => {
    const angle = (2 * Math.PI * k) / ELLIPSE_CORNERS;
    return [Math.cos(angle), Math.sin(angle)];
  });
  const directions =
    mark.shape === 'box'
      ? [
          [-1, -1],
          [1, -1],
          [1, 1],
          [-1, 1],
        ]
      : around;
  return directions.map(([dx, dy]) => {
    const point = [...middle];
    point[across] += dx * half(across);
    if (across === up) return [project(point)[0], project(middle)[1] + dy * BAND_PIXELS];
    point[up] += dy * half(up);
    return project(point);
  });
}

export function drawOutline(
  pen: Pen,
  outline: readonly Point[],
  { shape, role }: Pick<Overlay, 'shape' | 'role'>,
  { palette, scale }: Theme,
): void {
  const edge = { stroke: palette[role], width: 1.5 * scale };
  if (shape === 'point') pen.circle(outline[0], 3.2 * scale, { ...edge, fill: palette.halo });
  else if (shape === 'line') pen.line(outline, { ...edge, opacity: 0.8 });
  else {
    pen.polygon(outline, { fill: palette[role], opacity: 0.12 });
    pen.polygon(outline, edge);
  }
}

/** The shapes by which an algorithm shows how it works. */
export function drawMechanism(context: DrawContext, frame: Box): void {
  const { pen, picture, theme } = context;
  for (const mark of picture.display.marks ?? []) {
    const draw = (): void => drawOutline(pen, outlineOf(mark, context), mark, theme);
    if (mark.shape === 'point' || mark.shape === 'line') draw();
    else pen.within(frame, draw);
  }
}

export function nameMechanism(context: DrawContext, frame: Box): void {
  const { labels, picture, theme } = context;
  for (const mark of picture.display.marks ?? []) {
    if (!mark.label) continue;
    const outline = outlineOf(mark, context);
    const top = outline.reduce((a, b) => (b[1] < a[1] ? b : a));
    if (!isInside(top, grown(frame, frame.width))) continue;
    const x = mark.shape === 'box' ? (outline[0][0] + outline[1][0]) / 2 : top[0];
    const at: Point = [
      clamp(x, frame.left, frame.left + frame.width),
      clamp(top[1], frame.top, frame.top + frame.height),
    ];
    labels.writeBeside(theme.t(mark.label), at, 6 * theme.scale, labelStyle(mark.role, theme));
  }
}
