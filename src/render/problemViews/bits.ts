import { msg } from '../../locales/message.ts';
import type { Translate } from '../../locales/translator.ts';
import { ofKind } from '../../core/problem.ts';
import { sigmoid } from '../../catalogue/algorithms/discrete/binary.ts';
import { clamp } from '../../core/math/vectors.ts';
import { weightOf } from '../../catalogue/problems/bits/knapsack.ts';
import { mix } from '../colour.ts';
import { aboveLegend, drawLegend } from '../drawLegend.ts';
import { fitted, Labels } from '../Labels.ts';
import { entriesOf } from '../legend.ts';
import { formatNumber, formatValue } from '../format.ts';
import {
  corners,
  inset,
  isInside,
  squareAt,
  type Box,
  type Pen,
  type Point,
  type TextStyle,
} from '../pen.ts';
import type { Theme, Picture } from '../picture.ts';
import type { Mark } from '../swarm/shapes.ts';
import type { ProblemView } from './problemView.ts';

const MIN_CELL_PIXELS = 6;
const MAX_CELL_PIXELS = 26;
const SHADES = 12;

const shadeOf = ({ palette }: Theme, chance: number): string =>
  mix(palette.panel, palette.inertia, 0.6 * chance);

const chanceMark =
  (chance: number): Mark =>
  (pen, at, theme) =>
    pen.polygon(squareAt(at, 7 * theme.scale), {
      fill: shadeOf(theme, chance),
      stroke: theme.palette.line,
    });
const oneMark: Mark = (pen, at, { palette, scale }) =>
  pen.polygon(squareAt(at, 3.5 * scale), { fill: palette.ink });

const selectedMark: Mark = (pen, at, { palette, scale }) =>
  pen.polygon(squareAt(at, 7 * scale), { stroke: palette.ink, width: 2 * scale });

interface Grid extends Box {
  readonly columns: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
}

function drawOnes(
  pen: Pen,
  { left, columns, cellWidth, cellHeight }: Grid,
  top: number,
  bits: ArrayLike<number>,
  fill: string,
): void {
  const half = Math.min(cellWidth, cellHeight) * 0.22;
  const ones = Array.from({ length: columns }, (_, d) => d).filter((d) => bits[d] === 1);
  pen.rings(
    ones.map((d) => squareAt([left + (d + 0.5) * cellWidth, top + cellHeight / 2], half)),
    { fill },
  );
}

function drawChances(pen: Pen, grid: Grid, rows: number, { engine }: Picture, theme: Theme): void {
  const { left, top, columns, cellWidth, cellHeight } = grid;
  const byShade = Array.from({ length: SHADES + 1 }, (): Point[][] => []);
  for (let i = 0; i < rows; i++) {
    for (let d = 0; d < columns; d++) {
      const cell = {
        left: left + d * cellWidth + 0.5,
        top: top + i * cellHeight + 0.5,
        width: cellWidth - 1,
        height: cellHeight - 1,
      };
      byShade[Math.round(SHADES * sigmoid(engine.state.velocity[i * engine.dimensions + d]))].push(
        corners(cell),
      );
    }
  }
  byShade.forEach((cells, shade) => pen.rings(cells, { fill: shadeOf(theme, shade / SHADES) }));
}

function headingOf({ engine }: Picture, rows: number, columns: number, t: Translate): string {
  const { knapsack } = ofKind('binary', engine.landscape.problem);
  const parts = [
    knapsack &&
      t('The best weighs {weight}; the capacity is {capacity}', {
        weight: formatNumber(weightOf(knapsack, engine.state.recordPosition), 5),
        capacity: formatNumber(knapsack.capacity, 5),
      }),
    columns < engine.dimensions &&
      t(
        knapsack
          ? 'first {shown} of {count, number} items'
          : 'first {shown} of {count, number} bits',
        { shown: columns, count: engine.dimensions },
      ),
    rows < engine.size && t('first {shown} particles', { shown: rows }),
  ];
  return parts.filter(Boolean).join(' · ');
}

/** The swarm as a grid of bits, under the best row and the true optimum. */
export const drawBits: ProblemView = (pen, picture, box, theme) => {
  const { engine, layers, selected } = picture;
  const { state, dimensions, landscape } = engine;
  const { palette, scale, t } = theme;
  const optimum = layers.includes('optimum') ? landscape.optima().at(0) : undefined;
  const above = [
    ...(optimum ? [{ ...optimum, name: msg('optimum'), fill: palette.chance }] : []),
    { ...engine.best(), name: msg('best'), fill: palette.social },
  ];
  const isKnapsack = ofKind('binary', landscape.problem).knapsack !== undefined;
  const legend = entriesOf(
    { name: msg(isKnapsack ? 'packed (bit is 1)' : 'bit is 1'), mark: oneMark },
    { name: msg('1 is likely'), mark: chanceMark(1) },
    { name: msg('even'), mark: chanceMark(0.5) },
    { name: msg('0 is likely'), mark: chanceMark(0) },
    selected !== null && { name: msg('inspected'), mark: selectedMark },
  );
  const labels = new Labels(pen, aboveLegend(legend, box, theme));
  const room = inset(labels.bounds, [24, 46, 36, 58], scale);
  const columns = Math.min(dimensions, Math.floor(room.width / (MIN_CELL_PIXELS * scale)));
  const rows = clamp(
    Math.floor((room.height - 40 * scale) / (MIN_CELL_PIXELS * scale)),
    1,
    engine.size,
  );
  const cellWidth = Math.min(MAX_CELL_PIXELS * scale, room.width / columns);
  const headHeight = (above.length + 1) * 16 * scale + 5 * scale;
  const cellHeight = clamp((room.height - headHeight) / rows, 2, MAX_CELL_PIXELS * scale);
  const [width, height] = [columns * cellWidth, rows * cellHeight];
  const top = room.top + headHeight + Math.max(0, room.height - headHeight - height) / 2;
  const grid = {
    left: room.left + (room.width - width) / 2,
    top,
    width,
    height,
    columns,
    cellWidth,
    cellHeight,
  };
  const label = { fill: palette.muted, size: 11 * scale };
  const columnName = { ...label, fill: palette.ink, italic: true };
  function annotate(name: string, value: string, y: number, style: TextStyle = label): void {
    labels.write(name, [grid.left - 6 * scale, y], { ...style, align: 'end' });
    labels.write(value, [grid.left + width + 6 * scale, y], fitted(value, style, 40 * scale));
  }

  const heading = headingOf(picture, rows, columns, t);
  labels.write(heading, [box.left + box.width / 2, top - headHeight - 13 * scale], {
    ...fitted(heading, { ...label, size: 12 * scale }, box.width),
    align: 'middle',
  });
  annotate(t('particle'), t('value'), top - 10 * scale, columnName);
  const numberEvery = [1, 2, 5, 10].find((every) => every * cellWidth >= 24 * scale) ?? 20;
  for (let d = numberEvery; d <= columns; d += numberEvery) {
    const at: Point = [grid.left + (d - 0.5) * cellWidth, top + height + 9 * scale];
    labels.write(String(d), at, { ...label, align: 'middle' });
  }
  labels.write(t(isKnapsack ? 'item' : 'bit'), [grid.left + width / 2, top + height + 24 * scale], {
    ...columnName,
    align: 'middle',
  });
  above.forEach(({ name, position, value, fill }, k) => {
    const y = top - headHeight + k * 16 * scale;
    pen.polygon(corners({ ...grid, top: y, height: 15 * scale }), { fill: palette.panel });
    drawOnes(pen, { ...grid, cellHeight: 15 * scale }, y, position, fill);
    annotate(t(name), t(formatValue(value, 4)), y + 8 * scale, { ...label, fill });
  });
  drawChances(pen, grid, rows, picture, theme);
  const labelEvery = Math.ceil((12.5 * scale) / cellHeight);
  for (let i = 0; i < rows; i++) {
    drawOnes(pen, grid, top + i * cellHeight, state.position.subarray(i * dimensions), palette.ink);
    if (i % labelEvery === 0)
      annotate(
        String(i),
        formatNumber(landscape.sign * state.cost[i], 4),
        top + (i + 0.5) * cellHeight,
      );
  }
  if (selected !== null && selected < rows) {
    pen.polygon(corners({ ...grid, top: top + selected * cellHeight, height: cellHeight }), {
      stroke: palette.ink,
      width: 2 * scale,
    });
  }
  drawLegend(pen, legend, box, top + height + 35 * scale, theme);
  return {
    targetAt: (at) =>
      isInside(at, grid)
        ? { kind: 'particle', index: Math.min(rows - 1, Math.floor((at[1] - top) / cellHeight)) }
        : null,
  };
};
