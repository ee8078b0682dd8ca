import { tickStyle } from './axes.ts';
import { textWidth } from './Labels.ts';
import type { LegendEntry } from './legend.ts';
import type { Box, Pen } from './pen.ts';
import type { Look } from './picture.ts';

const LINE_HEIGHT = 18;
const MARK_WIDTH = 22;
const GAP = 7;

const widthOf = ({ name }: LegendEntry, look: Look): number =>
  (MARK_WIDTH + GAP) * look.scale + textWidth(name, tickStyle(look));

function linesOf(entries: readonly LegendEntry[], room: number, look: Look): LegendEntry[][] {
  const lines: LegendEntry[][] = [];
  let used = Infinity;
  for (const entry of entries) {
    if (used + widthOf(entry, look) > room + GAP * look.scale)
      [lines[lines.length], used] = [[], 0];
    lines.at(-1)!.push(entry);
    used += widthOf(entry, look);
  }
  return lines;
}

/** What is left of `box` above its legend. */
export const aboveLegend = (entries: readonly LegendEntry[], box: Box, look: Look): Box => ({
  ...box,
  height: box.height - linesOf(entries, box.width, look).length * LINE_HEIGHT * look.scale,
});

/** Centred across `box` from `top` down, in as many lines as it needs. */
export function drawLegend(
  pen: Pen,
  entries: readonly LegendEntry[],
  box: Box,
  top: number,
  look: Look,
): void {
  const { scale } = look;
  linesOf(entries, box.width, look).forEach((line, row) => {
    const width = line.reduce((sum, entry) => sum + widthOf(entry, look), -GAP * scale);
    const y = top + (row + 0.5) * LINE_HEIGHT * scale;
    let x = box.left + Math.max(0, box.width - width) / 2;
    for (const entry of line) {
      entry.mark(pen, [x + 9 * scale, y], { ...look, scale: 0.8 * scale });
      pen.text(entry.name, [x + MARK_WIDTH * scale, y], tickStyle(look));
      x += widthOf(entry, look);
    }
  });
}
