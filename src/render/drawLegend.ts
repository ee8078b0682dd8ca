import { tickStyle } from './axes.ts';
import { textWidth } from './Labels.ts';
import type { LegendEntry } from './legend.ts';
import type { Box, Pen } from './pen.ts';
import type { Theme } from './picture.ts';

const LINE_HEIGHT = 18;
const MARK_WIDTH = 22;
const GAP = 7;

const widthOf = ({ name }: LegendEntry, theme: Theme): number =>
  (MARK_WIDTH + GAP) * theme.scale + textWidth(theme.t(name), tickStyle(theme));

function linesOf(entries: readonly LegendEntry[], room: number, theme: Theme): LegendEntry[][] {
  const lines: LegendEntry[][] = [];
  let used = Infinity;
  for (const entry of entries) {
    if (used + widthOf(entry, theme) > room + GAP * theme.scale)
      [lines[lines.length], used] = [[], 0];
    lines.at(-1)!.push(entry);
    used += widthOf(entry, theme);
  }
  return lines;
}

/** What is left of `box` above its legend. */
export const aboveLegend = (entries: readonly LegendEntry[], box: Box, theme: Theme): Box => ({
  ...box,
  height: box.height - linesOf(entries, box.width, theme).length * LINE_HEIGHT * theme.scale,
});

/** Centred across `box` from `top` down, in as many lines as it needs. */
export function drawLegend(
  pen: Pen,
  entries: readonly LegendEntry[],
  box: Box,
  top: number,
  theme: Theme,
): void {
  const { scale } = theme;
  linesOf(entries, box.width, theme).forEach((line, row) => {
    const width = line.reduce((sum, entry) => sum + widthOf(entry, theme), -GAP * scale);
    const y = top + (row + 0.5) * LINE_HEIGHT * scale;
    let x = box.left + Math.max(0, box.width - width) / 2;
    for (const entry of line) {
      entry.mark(pen, [x + 9 * scale, y], { ...theme, scale: 0.8 * scale });
      pen.text(theme.t(entry.name), [x + MARK_WIDTH * scale, y], tickStyle(theme));
      x += widthOf(entry, theme);
    }
  });
}
