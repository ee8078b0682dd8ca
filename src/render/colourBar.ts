import { nameStyle, tickStyle } from './axes.ts';
import { labelScale } from './format.ts';
import { fitted, type Labels } from './Labels.ts';
import type { Levels } from './landscape/levels.ts';
import { groundColours } from './palette.ts';
import { corners, type Box } from './pen.ts';
import type { Theme } from './picture.ts';

/** To the right of the frame, if there is room. High values are at the top. */
export function drawColourBar(
  labels: Labels,
  { thresholds, sign, flatCost }: Pick<Levels, 'thresholds' | 'sign' | 'flatCost'>,
  frame: Box,
  theme: Theme,
  name = 'f',
): void {
  const { pen, bounds } = labels;
  const { scale, palette } = theme;
  const outerRight = bounds.left + bounds.width;
  const room = outerRight - frame.left - frame.width;
  if (room < 50 * scale) return;
  const colours = groundColours(palette, thresholds.length + 1);
  const left = frame.left + frame.width + (room < 60 * scale ? 7 : 12) * scale;
  const width = (room < 60 * scale ? 7 : 10) * scale;
  const height = frame.height / colours.length;
  const edgeAt = (band: number): number =>
    frame.top + height * (sign > 0 ? colours.length - band : band);
  colours.forEach((fill, band) => {
    const top = Math.min(edgeAt(band), edgeAt(band + 1));
    pen.polygon(corners({ left, top, width, height }), { fill, stroke: fill, width: 0.5 });
  });
  pen.polygon(corners({ ...frame, left, width }), { stroke: palette.edge, opacity: 0.4 });

  const valueOf = (cost: number): number => sign * cost;
  const scaleLabels = labelScale(name, thresholds.map(valueOf));
  const textLeft = left + width + 4 * scale;
  const write = (text: string, y: number): boolean =>
    labels.write(text, [textLeft, y], fitted(text, tickStyle(theme), outerRight - textLeft));
  const every = Math.ceil((26 * scale) / height);
  scaleLabels.labels.forEach((text, k) => k % every === 0 && write(text, edgeAt(k + 1)));
  if (flatCost !== null)
    write(labelScale(name, [Number(valueOf(flatCost).toPrecision(4))]).labels[0], edgeAt(0.5));
  const y = frame.top - 12 * scale;
  if (!labels.write(scaleLabels.title, [left, y], nameStyle(theme))) {
    const style = fitted(scaleLabels.title, nameStyle(theme), room + frame.width / 3);
    labels.write(scaleLabels.title, [outerRight, y], { ...style, align: 'end' });
  }
}
