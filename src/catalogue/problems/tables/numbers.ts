import { parseNumber } from '../../../core/settings/numberText.ts';
import { DataError, quoted } from './DataError.ts';
import type { Row } from './row.ts';
import { coded } from '../../../locales/message.ts';

/** Numbers such as 1,234, which are over a thousand in one country and just over one in another. */
const AMBIGUOUS = /^[+−-]?[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^[+−-]?[1-9]\d{0,2}([.,\s'’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** Longer than any double written out in full. */
const MAX_NUMBER_LENGTH = 2000;

const bare = (cell: string): string =>
  cell.length > MAX_NUMBER_LENGTH
    ? `${cell.slice(0, MAX_NUMBER_LENGTH)}…`
    : cell.replace(/^'|[$€£¥]+/g, '').trim();

export const looksNumeric = (cell: string): boolean =>
  /\p{N}/u.test(cell) &&
  !cell.endsWith(',') &&
  (parseNumber(bare(cell)) !== undefined || GROUPED.test(bare(cell)));

/** The decimal mark, as shown by the first number that leaves no doubt. */
export function decimalMarkOf(cells: readonly string[]): string | undefined {
  for (const cell of cells) {
    const marks = cell.match(/[.,]/g);
    if (!marks || AMBIGUOUS.test(cell) || !looksNumeric(cell)) continue;
    const isGrouping = marks.length > 1 && marks[0] === marks.at(-1);
    return isGrouping ? { '.': ',', ',': '.' }[marks[0]] : marks.at(-1);
  }
  return undefined;
}

/** A cell with a point for its decimal mark, and no separators of thousands. `mark` is empty if unknown. */
export function plainNumber(cell: string, mark: string): string {
  const text = bare(cell.normalize('NFKC')).replace('−', '-');
  const grouping = GROUPED.exec(text)?.[1];
  const isDecimal = AMBIGUOUS.test(text) && (mark === '' || mark === grouping);
  return (grouping && !isDecimal ? text.replaceAll(grouping, '') : text).replace(',', '.');
}

/** The numbers in these columns of each row. A cell that could be read in two ways is refused. */
export function readNumbers(
  rows: readonly Row[],
  columns: readonly number[],
  headings: readonly string[],
  separator: string,
): number[][] {
  const all = rows.flatMap(({ cells }) => columns.map((column) => bare(cells[column] ?? '')));
  // A tab does not hint at the decimal mark, and in a column with 30 in it, 1.400 may well be 1400.
  const isMarkUnknown = separator === '\t' && all.some((cell) => /^-?[1-9]\d{0,2}$/.test(cell));
  const usualMark = isMarkUnknown ? '' : separator === ';' ? ',' : '.';
  const shownMark = decimalMarkOf(all);
  return rows.map(({ cells, line }) =>
    columns.map((column, k) => {
      const cell = bare(cells[column] ?? '');
      const doubtful = AMBIGUOUS.exec(cell)?.[1];
      if (doubtful && !shownMark && doubtful !== usualMark) {
        throw new DataError(
          coded(
            'ambiguous-number',
            '{cell} could be thousands or a decimal. Save it without separators of thousands, or with another number of decimals.',
            { cell: quoted(cell) },
          ),
          line,
        );
      }
      const grouping = doubtful === (shownMark ?? usualMark) ? undefined : GROUPED.exec(cell)?.[1];
      const value = parseNumber(grouping ? cell.replaceAll(grouping, '') : cell);
      if (value !== undefined && Math.abs(value) <= 1e12) return value;
      throw new DataError(
        cell === ''
          ? coded('missing-cell', 'The {heading} is missing.', { heading: headings[k] })
          : coded(
              'cell-not-a-number',
              'The {heading} is {cell}, which is not a number within ±1e12.',
              { heading: headings[k], cell: quoted(cell) },
            ),
        line,
      );
    }),
  );
}
