// Reads starts as they are copied from an exercise, a spreadsheet or a program.

import { parseNumber } from '../../core/settings/numberText.ts';
import {
  MAX_START_NUMBERS,
  START_LISTS,
  type Points,
  type StartList,
} from '../../core/settings/startSettings.ts';
import { DataError, quoted } from '../../catalogue/problems/tables/DataError.ts';
import { coded } from '../../locales/message.ts';

export type Starts = { readonly startPositions: Points } & Partial<Record<StartList, Points>>;

type Grid = number[][];
/** What a column holds. Null if it is to be passed over. */
type Use = StartList | null;

interface Line {
  readonly number: number;
  readonly text: string;
}

export const MAX_STARTS_LENGTH = 500_000;

const HAS_NUMBER = /(?<![\p{L}\d_(])[.,]?\d|(?<!\p{L})\(\s*[-.]?\d/u;
/** What a value is called, as in `x1 =`, `x_2(0) =` or `Particle 3:`. */
const LABEL = /\p{L}[\p{L}\d_]{0,30}(?: \d+|[([]\d+[)\]])?\s*[=:]/gu;
const FILLER = /\b(?:np\.)?(?:array|float64|and)\b|[&"$]|\\\\|\.\s*$/gi;

function useOf(heading: string): Use {
  const name = heading.toLowerCase();
  if (/^(p|pb)_?[xyz\d]*$|best/.test(name)) return /^(g|f)/.test(name) ? null : 'startBests';
  if (/^v_?[xyz\d]*(\(.*)?$|^vel/.test(name)) return 'startVelocities';
  return /^[xyz]_?\d*(\(.*)?$|^pos|^coord/.test(name) ? 'startPositions' : null;
}

/** Orders the columns of one list: x before y, and x2 before x10. */
const byAxis = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

/** One way of reading the commas. It gives the cell that is not a number, where one should be. */
function numbersIn(
  text: string,
  areCommasDecimal: boolean,
  uses: readonly Use[] = [],
): number[] | string {
  const cells = text.split(areCommasDecimal ? /(?:,(?!\d)|[\s;|])+/ : /[\s;|,]+/).filter(Boolean);
  const numbers = cells.map((cell, k) => parseNumber(cell) ?? (uses[k] === null ? 0 : NaN));
  return numbers.includes(NaN) ? cells[numbers.findIndex(Number.isNaN)] : numbers;
}

/** Commas cannot separate in "1,5; 2" or "1,5 2,5", where something else already does. */
const mustBeDecimal = (row: string): boolean =>
  /\d,\d/.test(row) && /\d(?:\s*[;|]\s*|\s+|,\s+)[-+.]?\d/.test(row);

function gridsOf(rows: readonly Line[], uses: readonly Use[]): Grid[] {
  const hasDecimalComma = rows.some(({ text }) => mustBeDecimal(text));
  const readings = [...(hasDecimalComma ? [] : [false]), true].map((areDecimal) =>
    rows.map(({ text }) => numbersIn(text, areDecimal, uses)),
  );
  const grids = readings.filter((rows) =>
    rows.every((row) => typeof row !== 'string' && row.length === rows[0].length),
  );
  if (grids.length > 0) return grids as Grid[];
  const [first] = readings;
  const at = first.findIndex((row) => typeof row === 'string' || row.length !== first[0].length);
  const bad = first[at];
  throw new DataError(
    typeof bad === 'string'
      ? coded('cell-not-a-number', '{cell} is not a number.', { cell: quoted(bad) })
      : coded(
          'ragged-rows',
          'Its count of numbers is {found}, but that of the first row is {expected}.',
          { found: bad.length, expected: first[0].length },
        ),
    rows[at].number,
  );
}

/** Brackets end a row as a new line does. On a single line, so may semicolons. */
function gridsIn(lines: readonly Line[], uses: readonly Use[]): Grid[] {
  const splitAt = (end: RegExp): Line[] =>
    lines.flatMap(({ number, text }) =>
      text
        .split(end)
        .map((row) => ({ number, text: row.replace(/[[\](){}]/g, ' ') }))
        .filter((row) => /[^\s,;|]/.test(row.text)),
    );
  const rows = splitAt(
    lines.length > 1 && !lines.some(({ text }) => /[\])}]\s*,\s*[[({]/.test(text))
      ? /\n/
      : /[\])}]/,
  );
  if (rows.length > 1 || !rows[0].text.includes(';')) return gridsOf(rows, uses);
  const bySemicolon = splitAt(/;/);
  try {
    return gridsOf(bySemicolon, uses);
  } catch {
    return gridsOf(rows, uses);
  }
}

function startsFrom(grid: Grid, uses: readonly Use[]): Starts | null {
  const lists = START_LISTS.filter((list) => uses.includes(list)).map(
    (list) => [list, grid.map((row) => row.filter((_, k) => uses[k] === list))] as const,
  );
  const isWhole =
    lists[0]?.[0] === 'startPositions' &&
    lists.every(([, points]) => points[0].length === lists[0][1][0].length);
  return isWhole ? (Object.fromEntries(lists) as unknown as Starts) : null;
}

function headedStarts(grid: Grid, headings: readonly string[]): Starts {
  const order = [...headings.keys()].toSorted((a, b) => byAxis(headings[a], headings[b]));
  const sorted = grid.map((row) => order.map((k) => row[k]));
  const starts = startsFrom(
    sorted,
    order.map((k) => useOf(headings[k])),
  );
  if (starts) return starts;
  throw new DataError(
    coded('missing-column', 'Velocities and bests need as many columns as the positions have.'),
  );
}

/** The ways in which a grid with no headings can be points of so many dimensions. */
function startsIn(grid: Grid, dimensions: number): Starts[] {
  const width = grid[0].length;
  if (grid.length === 1 && dimensions === 1) return [{ startPositions: grid[0].map((x) => [x]) }];
  const isCounted =
    grid.length > 1 &&
    width > 1 &&
    [0, 1].some((first) => grid.every((row, i) => row[0] === first + i));
  return [0, ...(isCounted ? [1] : [])].flatMap((skipped) => {
    const lists = (width - skipped) / dimensions;
    if (!Number.isInteger(lists) || lists > START_LISTS.length) return [];
    const uses = grid[0].map((_, k): Use =>
      k < skipped ? null : START_LISTS[Math.floor((k - skipped) / dimensions)],
    );
    return startsFrom(grid, uses) ?? [];
  });
}

/**
 * Every reading of the text, as positions and perhaps velocities and personal bests. Readings in the
 * present `dimensions` put all others aside. Throws a DataError if there is none.
 */
export function readStarts(text: string, dimensions: number): Starts[] {
  if (text.length > MAX_STARTS_LENGTH)
    throw new DataError(
      coded('too-long', 'The text is longer than the limit of {max, number} characters.', {
        max: MAX_STARTS_LENGTH,
      }),
    );
  const all = text
    .normalize('NFKC')
    .replace(/[−‐-―]/g, '-')
    .split(/\r\n?|\n/)
    .map((line, k) => ({
      number: k + 1,
      text: line.trim().replace(/\s+/g, ' ').replace(LABEL, ' ').replace(FILLER, ' '),
    }))
    .filter((line) => /[\p{L}\d]/u.test(line.text));
  // A title or a row of headings has words in it, and so has no place among the numbers.
  const isData = (line: Line): boolean =>
    HAS_NUMBER.test(line.text) && !/^[\s|]*[\p{L}#]/u.test(line.text);
  // A sentence may lead up to a list on the same line.
  if (all.length === 1) all[0].text = all[0].text.replace(/^\p{L}[\p{L} ]* /u, '');
  const first = all.findIndex(isData);
  if (first < 0) throw new DataError(coded('no-numbers', 'There is no row of numbers in it.'));
  const headings =
    all[first - 1]?.text
      .replace(/^# (?=\S+[;,\t])/, '')
      .split(/[\s;|,]+/)
      .filter(Boolean) ?? [];
  const uses = headings.map(useOf);
  const isHeaded = uses.includes('startPositions');
  const grids = gridsIn(all.slice(first), isHeaded ? uses : []);
  if (grids[0].length * grids[0][0].length > 4 * MAX_START_NUMBERS)
    throw new DataError(
      coded(
        'too-many-rows',
        'There are too many numbers: the limit is {max, number} for each list.',
        { max: MAX_START_NUMBERS },
      ),
    );

  const headed = grids
    .filter((grid) => isHeaded && grid[0].length === uses.length)
    .map((grid) => headedStarts(grid, headings));
  const fitting = grids.flatMap((grid) => startsIn(grid, dimensions));
  const others = grids.flatMap((grid) => startsIn(grid, grid.length === 1 ? 1 : grid[0].length));
  const readings = [headed, fitting, others].find((found) => found.length > 0)!;
  return [...new Map(readings.map((starts) => [JSON.stringify(starts), starts])).values()];
}

/** The point in a field, where only one reading of its commas gives so many numbers. */
export function readPoint(text: string, dimensions: number): number[] | undefined {
  const bare = text.replace(/[[\]()]/g, ' ');
  return [true, false]
    .map((areDecimal) => numbersIn(bare, areDecimal))
    .find((point): point is number[] => typeof point !== 'string' && point.length === dimensions);
}
