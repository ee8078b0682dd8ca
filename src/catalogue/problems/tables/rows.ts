import type { Row } from './row.ts';
import { DataError } from './DataError.ts';
import { looksNumeric } from './numbers.ts';
import { coded } from '../../../locales/message.ts';

/** The comma comes last, since it may be a decimal mark. The first separator that fits is taken. */
const SEPARATORS = ['\t', ';', '|', ' ', ','];
const SAMPLE_CHARACTERS = 4000;
/** Room for titles, headings and totals. */
const SPARE_ROWS = 50;
/** As many as a spreadsheet can have. */
const MAX_COLUMNS = 16_384;
const MAX_HEADING_LENGTH = 200;
const TOTAL = /^(grand |sub)?(totals?|sum|summe|gesamt):?$/i;
/** A comma that is not between digits is no decimal, so the cells are not separated by spaces. */
const SEPARATING_COMMA = /(^|\D),|,(\D|$)/;

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) if (text[at] === '\n') count++;
  return count;
}

export function splitRows(text: string, separator: string, maxRows: number): Row[] {
  const blanks = separator === '\t' ? '[ ]*' : '[ \\t]*';
  const cell = new RegExp(
    `${blanks}(?:"([^"]*(?:""[^"]*)*)"${separator === ' ' ? '' : blanks}|([^${separator}\\n]*))([${separator}\\n]|$)`,
    'y',
  );
  const emptyCells = new RegExp(`[ \\t\\n${separator}]*`, 'y');
  const rows: Row[] = [];
  let [cells, line, nextLine]: [string[], number, number] = [[], 1, 1];
  for (let isAtEnd = false; !isAtEnd;) {
    if (cells.length === 0) {
      // Rows with nothing in them are passed over at once, since there may be millions.
      emptyCells.lastIndex = cell.lastIndex;
      const empty = emptyCells.exec(text)![0];
      cell.lastIndex += empty.lastIndexOf('\n') + 1;
      line = nextLine += countLineEnds(empty);
    }
    const [whole, inQuotes, bare, ending] = cell.exec(text)!;
    cells.push((inQuotes?.replaceAll('""', '"') ?? bare).trim());
    nextLine += countLineEnds(whole);
    if (cells.length > MAX_COLUMNS)
      throw new DataError(
        coded('too-many-columns', 'There are too many columns: the limit is {max}.', {
          max: MAX_COLUMNS,
        }),
        line,
      );
    isAtEnd = ending === '';
    if (ending === separator) continue;
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0 && !TOTAL.test(cells.find(Boolean)!)) rows.push({ line, cells });
    if (rows.length > maxRows + SPARE_ROWS)
      throw new DataError(
        coded('too-many-rows', 'There are too many rows: the limit is {max}.', { max: maxRows }),
      );
    cells = [];
  }
  return rows;
}

/** What separates the cells, as the first rows show. */
export function separatorOf(text: string): string {
  const sample = text.trimStart().slice(0, SAMPLE_CHARACTERS);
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
    .replace(/\r\n?/g, '\n')
    .replaceAll('\x1a', '')
    // NumPy writes its headings as a comment, and pandas numbers columns that have none.
    .replace(/^# (?=[^\d\n]*\n)/, '')
    .replace(/^,0,1\n/, '\n')
    // Comments, and Markdown's fences and rules.
    .replace(/^ *(# |```|\|[ :]*---).*/gm, '');
  const separator = separatorOf(text);
  return { rows: splitRows(text, separator, maxRows), separator };
}

/** A heading without case, accents, units or punctuation: `Weight (kg)` is `weight`. */
export const headingOf = (cell: string): string =>
  cell
    .slice(0, MAX_HEADING_LENGTH)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[([].*/, '')
    .replace(/[^a-z]/g, '');

/** The first row that has every one of these headings, and the column of each. */
export function findHeader(
  rows: readonly Row[],
  headings: readonly RegExp[],
): { at: number; columns: number[] } | null {
  for (const [at, { cells }] of rows.entries()) {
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
