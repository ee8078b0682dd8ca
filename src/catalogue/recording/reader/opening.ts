// What the first lines of a table show: where its rows begin, how they are split, and their header.

import { coded } from '../../../locales/message.ts';
import { DataError } from '../../problems/tables/DataError.ts';
import { decimalMarkOf } from '../../problems/tables/numbers.ts';
import { countersNamed, layoutOf, type Layout } from './columns.ts';
import {
  cellsOf,
  isLabelled,
  isNumber,
  isPrinted,
  linesOf,
  printedCells,
  printedFields,
  separatorIn,
  type Field,
  type Line,
} from './lines.ts';

const SAMPLE_LINES = 80;
const SAMPLE_CHARACTERS = 60_000;
/** A row of 1,000 coordinates, with their velocities and bests, is shorter. */
const MAX_LINE_LENGTH = 100_000;
const MAX_COLUMNS = 10_000;

export interface Opening {
  /** The first line of numbers. */
  readonly firstLine: number;
  readonly header: string | null;
  readonly cellCount: number;
  readonly decimalMark: string;
  readonly layout: Layout;
  split(text: string): string[];
}

export function checkLength({ text, line }: Line): void {
  if (text.length > MAX_LINE_LENGTH)
    throw new DataError(
      coded('line-too-long', 'It is too long. Write one row for each particle in each iteration.'),
      line,
    );
}

export const isComment = (text: string): boolean => /^\s*(#|%|\/\/|```|\|[ :]*---)/.test(text);

function sampleOf(text: string): Line[] {
  const lines: Line[] = [];
  let length = 0;
  for (const line of linesOf(text)) {
    checkLength(line);
    if (printedCells(line.text, false).length > MAX_COLUMNS) {
      const values = { max: MAX_COLUMNS };
      throw new DataError(
        coded('too-many-columns', 'There are too many columns: the limit is {max}.', values),
        line.line,
      );
    }
    length += line.text.length;
    if (lines.push(line) >= SAMPLE_LINES || (length > SAMPLE_CHARACTERS && lines.length > 4)) break;
  }
  return lines;
}

function holdsNumbers(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean).slice(0, 20);
  const count = filled.filter(isNumber).length;
  return count >= 2 && count > filled.length / 2;
}

const withoutTrailingBlanks = (cells: string[]): string[] =>
  cells.slice(0, cells.findLastIndex(Boolean) + 1);

/** A header is written by hand, and so may have another separator than the numbers. */
function headingsIn({ text }: Line, separator: string, count: number): string[] {
  const bare = text.replace(/^\s*[#%]\s*/, '');
  const readings = [separator, ',', ';', '\t', ' '].map((one) =>
    withoutTrailingBlanks(cellsOf(bare, one)),
  );
  return (
    readings.find(({ length }) => length === count) ??
    readings.find((cells) => cells.length > 2 && countersNamed(cells) > 0) ??
    readings[0]
  );
}

/** pandas heads unnamed columns 0, 1, 2… No row of a swarm follows those with iteration 0's particle 0 or 1. */
function isNumberedHeader([first, ...rows]: readonly string[][]): boolean {
  const cells = first[0] === '' ? first.slice(1) : first;
  if (!cells.every((cell, k) => cell === String(k))) return false;
  if (first[0] === '') return true;
  const sameIteration = rows.filter(([iteration]) => Number(iteration) === 0);
  return sameIteration.length === 0 || sameIteration.some((row) => Number(row[1]) === 1);
}

/** A first column that counts the rows, before two more of whole numbers that repeat. */
function startsWithIndex(rows: readonly string[][]): boolean {
  const column = (k: number): number[] => rows.map((cells) => Number(cells[k]));
  const rises = (values: number[]): boolean => values.every((value, k) => value === values[0] + k);
  return (
    rows.length > 2 &&
    rows[0].length > 3 &&
    rises(column(0)) &&
    [1, 2].every((k) => column(k).every(Number.isInteger)) &&
    [1, 2].every((k) => new Set(column(k)).size > 1 || rises(column(3 - k)))
  );
}

const NO_ROWS = coded(
  'no-rows',
  'It has no rows of numbers. Each row needs an iteration, a particle and its coordinates.',
);

export function openingOf(text: string): Opening {
  const sample = sampleOf(text);
  const body = sample.filter((line) => !isComment(line.text));
  const separator = separatorIn(body.slice(-20));
  const hasLabels = body.filter((line) => isLabelled(line.text)).length > body.length / 3;
  const isPrint = hasLabels || body.filter((line) => isPrinted(line.text)).length > body.length / 3;
  const split = (row: string): string[] =>
    isPrint ? printedCells(row, hasLabels) : cellsOf(row, separator);
  const isRow = ({ text: row }: Line): boolean =>
    !isComment(row) && (hasLabels ? isLabelled(row) : holdsNumbers(split(row)));

  // Above the header there may be a title, or the program's settings.
  const headerAt = sample.findIndex(
    (line) => !isRow(line) && countersNamed(headingsIn(line, separator, -1)) === 2,
  );
  const rowsAbove = sample.slice(0, Math.max(headerAt, 0)).filter(isRow).length;
  const isHeaderKnown = headerAt >= 0 && rowsAbove < 3 && !hasLabels;
  let rows = sample.slice(isHeaderKnown ? headerAt : 0).filter(isRow);
  if (rows.length > 1 && isNumberedHeader(rows.map((row) => split(row.text)))) rows = rows.slice(1);
  if (rows.length === 0) throw new DataError(NO_ROWS);

  const [first] = rows;
  const cells = rows.map((row) => withoutTrailingBlanks(split(row.text)));
  let fields: Field[] = isPrint
    ? printedFields(first.text)
    : cells[0].map(() => ({ size: 1, isList: false }));
  const above = isHeaderKnown ? sample[headerAt] : sample[sample.indexOf(first) - 1];
  const headings = above && !hasLabels ? headingsIn(above, separator, fields.length) : [];
  const looksIndexed = startsWithIndex(cells);
  // A printed DataFrame has no heading over its index.
  if (looksIndexed && headings.length === fields.length - 1) headings.unshift('');
  const isHeaded =
    isHeaderKnown || (headings.length === fields.length && !headings.some((one) => isNumber(one)));
  if (isHeaded) {
    const flat = cells[0].map((): Field => ({ size: 1, isList: false }));
    if (headings.length !== fields.length) fields = flat;
    if (headings.length < fields.length) {
      throw new DataError(
        coded(
          'row-too-wide',
          'It has more than {width} cells. Is a comma within a number also the separator?',
          { width: headings.length },
        ),
        first.line,
      );
    }
    fields = headings.map((label, k) => ({ ...(fields[k] ?? flat[0]), label }));
  }
  // A spreadsheet's table need not begin in its first column.
  const margin = cells[0].findIndex(Boolean);
  const skipped = margin + (looksIndexed && !isHeaderKnown && !hasLabels ? 1 : 0);
  return {
    firstLine: first.line,
    header: isHeaded ? above.text.trim() : null,
    cellCount: fields.reduce((sum, { size }) => sum + size, 0),
    decimalMark: decimalMarkOf(cells.flat()) ?? '',
    layout: layoutOf(fields, skipped, (isHeaded ? above : first).line),
    split,
  };
}
