import { formatValue } from '../../render/format.ts';
import type { Translate } from '../../locales/translator.ts';
import type { Cell } from '../../lab/exportable.ts';
import {
  useEffect,
  useRef,
  type CanvasHTMLAttributes,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { canvasPen, freshContext } from '../../render/canvas.ts';
import type { Box, Pen, Point } from '../../render/pen.ts';
import type { Theme } from '../../render/picture.ts';
import { TableButton, type TableData } from '../charts/DataTable.tsx';
import { useTheme, useTranslate } from '../context.ts';
import { useSize } from '../useSize.ts';

interface Props extends CanvasHTMLAttributes<HTMLCanvasElement> {
  label: string;
  /** The size that it is drawn at for print, at most. */
  onPaper?: readonly [width: number, height: number];
  draw(pen: Pen, box: Box, theme: Theme): void;
  /** Its numbers, with the headings first. */
  table?(): Cell[][];
}

function tableData([head, ...rows]: Cell[][], t: Translate): TableData {
  const text = (cell: Cell): string =>
    typeof cell === 'number'
      ? t(formatValue(cell, 5))
      : typeof cell === 'string'
        ? cell
        : cell
          ? t(cell)
          : '';
  return { head: head.map(text), rows: rows.map((row) => row.map(text)) };
}

export const pointOf = ({ nativeEvent }: MouseEvent): Point => [
  nativeEvent.offsetX,
  nativeEvent.offsetY,
];

/** A chart that is drawn by the same code as its exported figure. */
export function PenChart({ label, onPaper = [350, 263], draw, table, ...rest }: Props): ReactNode {
  const t = useTranslate();
  const holder = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(holder, onPaper);
  const theme = useTheme();
  useEffect(() => {
    if (size)
      draw(
        canvasPen(freshContext(canvas.current!, size)),
        { left: 0, top: 0, width: size.width, height: size.height },
        theme,
      );
  });
  return (
    <div className="chart pen-chart" ref={holder}>
      <canvas ref={canvas} role="img" aria-label={label} {...rest} />
      {table && <TableButton title={label} data={() => tableData(table(), t)} />}
    </div>
  );
}
