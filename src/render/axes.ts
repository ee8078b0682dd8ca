import type { Viewport } from '../scene/viewTypes.ts';
import { ticks } from 'd3-array';
import { labelScale } from './format.ts';
import { fitted, textWidth, type Labels } from './Labels.ts';
import { corners, drawSegment, type Box, type TextStyle } from './pen.ts';
import type { Theme } from './picture.ts';

export interface Tick {
  /** From 0 at the left or the foot of the frame to 1 at the other end. */
  readonly at: number;
  readonly label: string;
}

export interface Axis {
  readonly name: string;
  readonly ticks: readonly Tick[];
}

export interface AxisPair {
  readonly across: Axis;
  readonly up: Axis;
  /** A map has a border and tick marks. A chart has level rules, and the name of `up` is its heading. */
  readonly kind: 'map' | 'chart';
}

export const tickStyle = ({ palette, scale }: Theme): TextStyle => ({
  fill: palette.muted,
  size: 11.5 * scale,
});

export const nameStyle = ({ palette, scale }: Theme): TextStyle => ({
  fill: palette.ink,
  size: 12.5 * scale,
  italic: true,
});

export const headingStyle = ({ palette, scale }: Theme): TextStyle => ({
  fill: palette.ink,
  size: 13.5 * scale,
  bold: true,
});

/** Round values between two ends. `length` is that of the axis, in pixels before the theme's scale. */
export function linearAxis(name: string, from: number, to: number, length: number): Axis {
  const values = ticks(from, to, Math.max(3.2, Math.min(7, length / 75)));
  const { labels, title } = labelScale(name, values);
  return {
    name: title,
    ticks: values.map((value, k) => ({ at: (value - from) / (to - from), label: labels[k] })),
  };
}

export const mapAxes = (
  view: Viewport,
  frame: Box,
  names: readonly string[],
  theme: Theme,
): AxisPair => ({
  kind: 'map',
  across: linearAxis(names[0], view[0], view[1], frame.width / theme.scale),
  up: linearAxis(names[1], view[2], view[3], frame.height / theme.scale),
});

/** Every second or third tick, where the labels of all would touch. A label takes `extent` of the axis. */
function thinned(all: readonly Tick[], extent: (tick: Tick) => number): readonly Tick[] {
  for (let stride = 1; ; stride++) {
    const first =
      Math.max(
        0,
        all.findIndex(({ label }) => label === '0'),
      ) % stride;
    const kept = all.filter((_, k) => k % stride === first);
    const isClear = (tick: Tick, k: number): boolean =>
      k === 0 || Math.abs(tick.at - kept[k - 1].at) >= (extent(tick) + extent(kept[k - 1])) / 2;
    if (kept.every(isClear)) return kept;
  }
}

/** The axes of every plot and chart, round the plotting area `frame`. */
export function drawAxes(
  labels: Labels,
  frame: Box,
  { across, up, kind }: AxisPair,
  theme: Theme,
): void {
  const { pen, bounds } = labels;
  const { palette, scale } = theme;
  const isMap = kind === 'map';
  const style = tickStyle(theme);
  const edge = { stroke: palette.edge };
  const [right, bottom] = [frame.left + frame.width, frame.top + frame.height];
  const outerRight = bounds.left + bounds.width;

  for (const { at, label } of thinned(up.ticks, () => (16 * scale) / frame.height)) {
    const y = bottom - at * frame.height;
    const x = frame.left - 7 * scale;
    if (isMap) drawSegment(pen, [frame.left - 4 * scale, y], [frame.left, y], edge);
    else drawSegment(pen, [frame.left, y], [right, y], { stroke: palette.line, opacity: 0.7 });
    labels.write(label, [x, y], { ...fitted(label, style, x - bounds.left), align: 'end' });
  }
  const widthOf = ({ label }: Tick): number => (textWidth(label, style) + 4 * scale) / frame.width;
  for (const { at, label } of thinned(across.ticks, widthOf)) {
    const x = frame.left + at * frame.width;
    const inside = Math.min(x, outerRight - textWidth(label, style) / 2);
    drawSegment(pen, [x, bottom], [x, bottom + (isMap ? 4 : 3) * scale], edge);
    labels.write(label, [inside, bottom + 13 * scale], { ...style, align: 'middle' });
  }
  if (isMap) pen.polygon(corners(frame), { ...edge, opacity: 0.6 });
  else
    pen.line(
      [
        [frame.left, frame.top],
        [frame.left, bottom],
        [right, bottom],
      ],
      edge,
    );

  const upStyle = fitted(up.name, isMap ? nameStyle(theme) : headingStyle(theme), frame.width);
  labels.write(up.name, [frame.left, frame.top - (isMap ? 12 : 16) * scale], upStyle);
  labels.write(across.name, [frame.left + frame.width / 2, bottom + 27 * scale], {
    ...fitted(across.name, isMap ? nameStyle(theme) : style, frame.width),
    align: 'middle',
  });
}
