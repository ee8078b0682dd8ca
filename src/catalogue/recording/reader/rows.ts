// From the lines of a table to its numbers, in the order of the file.

import { parseNumber } from '../../../core/settings/numberText.ts';
import type { Task } from '../../../core/task.ts';
import { coded } from '../../../locales/message.ts';
import { DataError, quoted } from '../../problems/tables/DataError.ts';
import { plainNumber } from '../../problems/tables/numbers.ts';
import { isNotFinite, linesOf, type Line } from './lines.ts';
import { checkLength, isComment, type Opening } from './opening.ts';
import { Rounding } from './rounding.ts';

const CHARACTERS_BETWEEN_PAUSES = 20_000;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** pandas leaves a cell empty for NaN, which arises only after numbers this large. */
const OVERFLOWING = 1e30;

export class Rows {
  readonly iterations: number[] = [];
  readonly particles: number[] = [];
  readonly lines: number[] = [];
  readonly numbers: number[] = [];
  readonly rounding: Rounding;
  /** A last line that breaks off, as when a program is stopped. */
  brokenEnd: DataError | null = null;
  private hasOverflowed = false;
  private readonly opening: Opening;

  private constructor(opening: Opening) {
    this.opening = opening;
    this.rounding = new Rounding(opening.layout.kept.length);
  }

  static *read(text: string, opening: Opening): Task<Rows> {
    const rows = new Rows(opening);
    let pausedAt = 0;
    for (const line of linesOf(text)) {
      const isPassedOver =
        line.line < opening.firstLine ||
        isComment(line.text) ||
        line.text.trim() === opening.header;
      if (!isPassedOver) rows.add(line, line.end === text.length);
      if (line.end - pausedAt < CHARACTERS_BETWEEN_PAUSES) continue;
      pausedAt = line.end;
      yield pausedAt / text.length;
    }
    return rows;
  }

  private add(whole: Line, isUnended: boolean): void {
    checkLength(whole);
    const { text, line } = whole;
    const { layout, cellCount, split } = this.opening;
    const cells = split(text);
    if (cells.includes('...')) {
      throw new DataError(
        coded(
          'rows-left-out',
          'NumPy or pandas has put “...” in place of some numbers. Write them with np.savetxt or to_csv.',
        ),
        line,
      );
    }
    const count = cells.length > cellCount ? cells.findLastIndex(Boolean) + 1 : cells.length;
    if (count > cellCount || cells.length <= Math.max(layout.particle, ...layout.kept)) {
      const error = new DataError(
        coded('wrong-cell-count', 'The table has {expected} columns, but {text} has {count}.', {
          expected: cellCount,
          count,
          text: quoted(text.trim()),
        }),
        line,
      );
      if (!isUnended || count > cellCount) throw error;
      this.brokenEnd = error;
      return;
    }
    // A spreadsheet often names the iteration only in its first row.
    const iteration = cells[layout.iteration] || String(this.iterations.at(-1) ?? '');
    this.iterations.push(this.counterIn(iteration, line));
    this.particles.push(this.counterIn(cells[layout.particle], line));
    this.lines.push(line);
    for (const column of layout.kept) {
      const isValue = layout.last === 'value' && column === layout.kept.at(-1);
      this.addNumber(cells[column] ?? '', isValue, line);
    }
  }

  private plain(cell: string): string {
    const { decimalMark } = this.opening;
    return decimalMark !== ',' && PLAIN.test(cell) ? cell : plainNumber(cell, decimalMark);
  }

  private counterIn(cell: string, line: number): number {
    const counter = parseNumber(this.plain(cell));
    if (Number.isSafeInteger(counter)) return counter!;
    throw new DataError(
      coded(
        'counter-not-whole',
        'The iteration and the particle must be whole numbers, and {cell} is not. Without a header they are the first two columns.',
        { cell: quoted(cell) },
      ),
      line,
    );
  }

  private addNumber(cell: string, mayBeEmpty: boolean, line: number): void {
    const text = this.plain(cell);
    const isPlain = PLAIN.test(text);
    if (!isPlain && !isNotFinite(cell) && !(cell === '' && (mayBeEmpty || this.hasOverflowed))) {
      throw new DataError(
        cell === ''
          ? coded('missing-cell', 'A number is missing.')
          : coded('cell-not-a-number', '{cell} is not a number.', { cell: quoted(cell) }),
        line,
      );
    }
    const value = isPlain ? Number(text) : NaN;
    this.hasOverflowed ||= cell !== '' && !(Math.abs(value) < OVERFLOWING);
    this.numbers.push(value);
    this.rounding.note(isPlain ? text : '0', value);
  }
}
