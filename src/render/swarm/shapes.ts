// The marks. Each idea has a shape as well as a colour, so that it survives greyscale.

import type { Role } from '../../core/settings/declaration.ts';
import { seriesColour } from '../palette.ts';
import { clamp } from '../../core/math/vectors.ts';
import type { Box, Pen, Point, Style } from '../pen.ts';
import type { Theme } from '../picture.ts';

export type Mark = (pen: Pen, at: Point, theme: Theme) => void;

export const HIDDEN_OPACITY = 0.35;

export function starPoints([x, y]: Point, tips: number, outer: number, inner: number): Point[] {
  return Array.from({ length: 2 * tips }, (_, k) => {
    const radius = k % 2 === 0 ? outer : inner;
    const angle = (Math.PI * k) / tips;
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
}

export const particleMark: Mark = (pen, at, { palette, scale }) =>
  pen.circle(at, 4.6 * scale, { fill: palette.ink, stroke: palette.halo, width: 1.2 * scale });

/** The corners of each group's shape, and how far it is turned. No corners is a circle. */
const GROUP_SHAPES = [
  [0, 0],
  [3, 0],
  [4, 0.5],
  [3, 0.5],
  [5, 0],
];

export const groupMark =
  (group: number): Mark =>
  (pen, [x, y], { palette, scale }) => {
    const [count, turned] = GROUP_SHAPES[group % GROUP_SHAPES.length];
    const style = { fill: seriesColour(palette, group), stroke: palette.halo, width: 1.2 * scale };
    if (count === 0) return pen.circle([x, y], 4.8 * scale, style);
    const radius = (4 + 9 / count) * scale;
    const points = Array.from({ length: count }, (_, k): Point => {
      const angle = (2 * Math.PI * (k + turned)) / count;
      return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
    });
    pen.polygon(points, style);
  };

export const personalBestMark: Mark = (pen, at, { palette, scale }) =>
  pen.polygon(starPoints(at, 2, 5 * scale, 5 * scale), {
    fill: palette.halo,
    stroke: palette.own,
    width: 1.6 * scale,
  });

export const staleBestMark: Mark = (pen, [x, y], { palette, scale }) => {
  const size = 5 * scale;
  const style = { stroke: palette.warning, width: 1.4 * scale };
  pen.polygon(starPoints([x, y], 2, size, size), { ...style, fill: palette.halo });
  pen.line(
    [
      [x - size, y + size],
      [x + size, y - size],
    ],
    style,
  );
};

export const swarmBestMark: Mark = (pen, at, { palette, scale }) =>
  pen.polygon(starPoints(at, 5, 10.5 * scale, 4.6 * scale), {
    fill: palette.social,
    stroke: palette.halo,
    width: 1.2 * scale,
  });

/** Open in the middle, so that it does not hide a needle. */
export const optimumMark: Mark = (pen, at, { palette, scale }) => {
  const [inner, outer] = [4, 12].map((radius) => starPoints(at, 2, radius * scale, radius * scale));
  inner.forEach((from, k) =>
    pen.line([from, outer[k]], { stroke: palette.ink, width: 1.3 * scale }),
  );
};

/** `halo`, if given, outlines the arrow in that colour. */
export function drawArrow(pen: Pen, from: Point, to: Point, style: Style, halo?: string): void {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (length < 1) return;
  const { stroke, opacity, width = 1 } = style;
  const head = Math.min(length, 4 + 2.6 * width);
  const [dx, dy] = [((to[0] - from[0]) * head) / length, ((to[1] - from[1]) * head) / length];
  const neck: Point = [to[0] - dx, to[1] - dy];
  const barb = (side: number): Point => [neck[0] - side * dy, neck[1] + side * dx];
  const tip = [to, barb(0.45), barb(-0.45)];
  if (halo) {
    pen.line([from, neck], { stroke: halo, width: width + 2, opacity });
    pen.polygon(tip, { stroke: halo, width: 2, opacity });
  }
  pen.line([from, neck], style);
  pen.polygon(tip, { fill: stroke, opacity });
}

export const selectionMark: Mark = (pen, at, theme) => {
  particleMark(pen, at, theme);
  pen.circle(at, 10.5 * theme.scale, { stroke: theme.palette.ink, width: 2 * theme.scale });
};

export const informantMark: Mark = (pen, at, { palette, scale }) =>
  pen.circle(at, 8.5 * scale, { stroke: palette.social, width: 1.6 * scale });

/** The swarm best's star, but hollow. */
export const guideMark: Mark = (pen, at, { palette, scale }) =>
  pen.polygon(starPoints(at, 5, 10 * scale, 4.6 * scale), {
    fill: palette.halo,
    stroke: palette.social,
    width: 1.6 * scale,
  });

export const landingStyle = ({ palette, scale }: Theme): Style => ({
  stroke: palette.ink,
  width: 1.3 * scale,
  dash: [2 * scale, 3 * scale],
});

export const landingMark: Mark = (pen, at, theme) =>
  pen.circle(at, 6 * theme.scale, landingStyle(theme));

export const strayMark: Mark = (pen, at, { palette, scale }) =>
  pen.circle(at, 2.5 * scale, { fill: palette.halo, stroke: palette.ink });

/** A particle out of view leaves a small hollow dot on the edge, on its side of the plot. */
export function drawStray(pen: Pen, [x, y]: Point, frame: Box, theme: Theme): void {
  const { left, top, width, height } = frame;
  strayMark(pen, [clamp(x, left, left + width), clamp(y, top, top + height)], theme);
}

export const latticeMark: Mark = (pen, at, { palette, scale }) =>
  pen.circle(at, 1.8 * scale, { fill: palette.contour });

export function drawReach(pen: Pen, outline: readonly Point[], { palette }: Theme): void {
  pen.polygon(outline, { fill: palette.ink, opacity: 0.13 });
  pen.polygon(outline, { stroke: palette.ink, opacity: 0.65, dash: [3, 3] });
}

export const trailStyle = ({ palette, scale }: Theme): Style => ({
  stroke: palette.ink,
  width: 1.8 * scale,
  opacity: 0.28,
});

export const linkStyle = ({ palette, scale }: Theme): Style => ({
  stroke: palette.social,
  width: scale,
  opacity: 0.28,
});

export const velocityStyle = ({ palette, scale }: Theme): Style => ({
  stroke: palette.inertia,
  width: 1.3 * scale,
  opacity: 0.85,
});

export const termStyle = (role: Role, { palette, scale }: Theme): Style => ({
  stroke: palette[role],
  width: 2.8 * scale,
});

export const tetherStyle = (role: Role, { palette, scale }: Theme): Style => ({
  stroke: palette[role],
  width: 1.2 * scale,
  dash: [1.5 * scale, 4 * scale],
});

/** A short stretch of a line, for a legend. */
export const lineMark =
  (styleOf: (theme: Theme) => Style): Mark =>
  (pen, [x, y], theme) =>
    pen.line(
      [
        [x - 10 * theme.scale, y],
        [x + 10 * theme.scale, y],
      ],
      styleOf(theme),
    );

export const arrowMark =
  (styleOf: (theme: Theme) => Style): Mark =>
  (pen, [x, y], theme) =>
    drawArrow(pen, [x - 10 * theme.scale, y], [x + 10 * theme.scale, y], styleOf(theme));
