import type { Row } from './row.ts';
import { DataError } from './DataError.ts';
import { sampleOf } from './lines.ts';
import { looksNumeric } from './numbers.ts';
import { splitRows } from './split.ts';
import { coded } from '../../../locales/message.ts';

/** The comma comes last, since it may be a decimal mark. The first separator that fits is taken. */
const SEPARATORS = ['\t', ';', '|', ' ', ','];
const SAMPLE_CHARACTERS = 4000;
/** Headings are looked for among this many cells, which is two rows of the widest table. */
const MAX_OPENING_CELLS = 33_000;
const MAX_HEADING_LENGTH = 200;
/** A comma that is not between digits is no decimal, so the cells are not separated by spaces. */
const SEPARATING_COMMA = /(^|\D),|,(\D|$)/;

/** What separates the cells, as the first rows show. */
export function separatorOf(text: string): string {
  const sample = sampleOf(text, SAMPLE_CHARACTERS);
  const scores = SEPARATORS.map(
    (separator) =>
      splitRows(sample, separator, Infinity).filter(
        ({ cells }) =>
          cells.filter(looksNumeric).length >= 2 &&
          !(separator === ' ' && SEPARATING_COMMA.test(cells.join(' '))),
      ).length,
  );
  return SEPARATORS.find((_, k) => scores[k] > 0 && scores[k] >= Math.max(...scores) / 2) ?? ',';
}

/** The rows of a table that hold data or headings, however its cells are separated and quoted. */
export function readRows(raw: string, maxRows: number): { rows: Row[]; separator: string } {
  const text = raw
    .replace(/^\uFEFF/, '')
    .replaceAll('\x1a', '')
    // NumPy writes its headings as a comment, and pandas numbers columns that have none.
    .replace(/^# (?=[^\d\r\n]*[\r\n])/, '')
    .replace(/^,0,1(?=[\r\n])/, '');
  const separator = separatorOf(text);
  return { rows: splitRows(text, separator, maxRows, { skipsComments: true }), separator };
}

/** A heading without case, accents, units or punctuation: `Weight (kg)` is `weight`. */
export const headingOf = (cell: string): string =>
  cell
    .slice(0, MAX_HEADING_LENGTH)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[([].*/, '')
    .replace(/[^a-z]/g, '');

/** The rows within which the headings and the first numbers must come. */
export function openingRows(rows: readonly Row[]): readonly Row[] {
  let count = 0;
  const end = rows.findIndex(({ cells }) => (count += cells.length) > MAX_OPENING_CELLS);
  return end < 0 ? rows : rows.slice(0, end);
}

/** The first row that has every one of these headings, and the column of each. */
export function findHeader(
  rows: readonly Row[],
  headings: readonly RegExp[],
): { at: number; columns: number[] } | null {
  for (const [at, { cells }] of openingRows(rows).entries()) {
    const names = cells.map(headingOf);
    const columns = headings.map((heading) => names.findIndex((name) => heading.test(name)));
    if (!columns.includes(-1)) return { at, columns };
    if (cells.filter(looksNumeric).length >= 2) break;
  }
  return null;
}

/** A number split at its comma pushes a number past the columns that are read, and lengthens the row. */
export function checkWidths(rows: readonly Row[], model: Row, columns: readonly number[]): void {
  const width = model.cells.length;
  const beyond = Math.max(...columns) + 1;
  const wide = rows.find(({ cells }) => cells.length > width && looksNumeric(cells[beyond]));
  if (wide) {
    throw new DataError(
      coded(
        'row-too-wide',
        'It has more than {width} cells. Is a comma within a number also the separator?',
        { width },
      ),
      wide.line,
    );
  }
}
