// From text to rows of cells, as tables and as Python's `print` have them.

import { looksNumeric } from '../../problems/tables/numbers.ts';
import { countLineEnds } from '../../problems/tables/lines.ts';
import { separatorOf } from '../../problems/tables/rows.ts';
import { splitRows } from '../../problems/tables/split.ts';

export interface Line {
  /** Counted from 1, as an editor does. */
  readonly line: number;
  readonly text: string;
  /** Where in the whole text it ends. */
  readonly end: number;
}

/** A cell, or a list of them in brackets, with the word that stood before it. */
export interface Field {
  readonly label?: string;
  readonly size: number;
  readonly isList: boolean;
}

/** NumPy breaks a long array into lines of 75 characters, and 1,000 numbers fill no more than this. */
const MAX_WRAPPED_LENGTH = 40_000;
const MAX_DEPTH = 10;
/** So much of a line shows what kind it is. */
const GLANCE = 300;
const [LINE_FEED, RETURN] = [10, 13];
const WRAPPERS = /\b(?:np|numpy)\.\w+(?=\()|\b(?:array|tensor)(?=\()|\bdtype=[\w.]+/g;
const NOT_FINITE =
  /^[+−-]?(nan(\(ind\))?|inf(inity)?|∞|1\.#(inf|ind|qnan)\d*|none|null|n\/?a|#[\w/]+[!?]?)$/i;
const LABELLED = /^[^\p{L}\d]*\p{L}+[\s:=#"']+\d+[\s,;|:"'-]+\p{L}+[\s:=#"']+\d/u;

export const isNotFinite = (cell: string): boolean => NOT_FINITE.test(cell);
export const isNumber = (cell: string): boolean => looksNumeric(cell) || isNotFinite(cell);

/** The rows of a list of rows, as `print(rows)` gives it, on one line or many. */
function* listedRows(text: string): Generator<Line> {
  const bracket = /[[\](){}]/g;
  let [depth, start, line, counted] = [0, 0, 1, 0];
  for (let found; (found = bracket.exec(text));) {
    const opens = '[({'.includes(found[0]);
    depth += opens ? 1 : -1;
    if (depth > MAX_DEPTH || depth < 0)
      return yield { line, text: text.slice(counted), end: text.length };
    if (opens && depth === 2) start = found.index;
    if (opens || depth !== 1) continue;
    const before = text.slice(counted, start);
    // NumPy leaves out the middle of a long array, and that must not pass unseen.
    if (before.includes('...')) yield { line: line + 1, text: '...', end: start };
    line += countLineEnds(before);
    counted = start;
    yield { line, text: text.slice(start, found.index + 1), end: found.index };
  }
}

/** The lines that hold anything. A list in brackets that runs over several counts as one. */
export function* linesOf(text: string): Generator<Line> {
  if (/^\s*\[\s*[[({]/.test(text)) return yield* listedRows(text);
  const filled = /[^\s,;|"\p{Cc}][^\r\n]*/gu;
  let [line, lineStart, counted] = [1, 0, 0];
  for (let found; (found = filled.exec(text));) {
    for (let at = counted; at < found.index; at++) {
      const code = text.charCodeAt(at);
      if (code !== LINE_FEED && (code !== RETURN || text.charCodeAt(at + 1) === LINE_FEED))
        continue;
      line++;
      lineStart = at + 1;
    }
    counted = filled.lastIndex;
    let row = text.slice(lineStart, filled.lastIndex);
    while (row.lastIndexOf('[') > row.lastIndexOf(']')) {
      const rest = /^[^[\]]*\][^\r\n]*/.exec(
        text.slice(filled.lastIndex, filled.lastIndex + MAX_WRAPPED_LENGTH),
      );
      if (!rest || row.length > MAX_WRAPPED_LENGTH) break;
      filled.lastIndex += rest[0].length;
      row += rest[0];
    }
    yield { line, text: row, end: filled.lastIndex };
  }
}

/** Whether a line is one of `print`, with lists or a word before each number. (2.5) may be an accountant's −2.5. */
export const isPrinted = (text: string): boolean =>
  /(\[|\w\(|^\s*\()\s*[-+.\d]|\(\s*[-+.\d][^()]*,\s[^()]*\)/.test(text.slice(0, GLANCE)) ||
  LABELLED.test(text);

const tokensOf = (text: string): string[] =>
  text.replace(WRAPPERS, '').match(/[[\]()]|[^\s,;|:="'{}[\]()]+/g) ?? [];

const isWord = (token: string): boolean => /^(\p{L}|-$|->$)/u.test(token) && !isNotFinite(token);

export const isLabelled = (text: string): boolean => LABELLED.test(text);

/** The cells of a printed line. Where words stand before its numbers, they are left out. */
export const printedCells = (text: string, hasLabels: boolean): string[] =>
  tokensOf(text).filter((token) => !'[]()'.includes(token) && !(hasLabels && isWord(token)));

/** How the cells of a printed line are grouped. */
export function printedFields(text: string): Field[] {
  const tokens = tokensOf(text.replace(/\b(?:np|numpy)\.(?:float|int)\w*\(([^()]*)\)/g, '$1'));
  const fields: { label?: string; size: number; isList: boolean }[] = [];
  // Brackets round the whole row group nothing.
  const outside = /^\s*[[(].*[\])],?\s*$/s.test(text) ? 1 : 0;
  let [depth, isOpen] = [0, false];
  let words: string[] = [];
  for (const token of tokens) {
    if ('[('.includes(token)) depth++;
    else if ('])'.includes(token)) isOpen = --depth > outside && isOpen;
    else if (isWord(token)) words.push(token);
    else if (isOpen) fields.at(-1)!.size++;
    else {
      isOpen = depth > outside;
      fields.push({ label: words.join(' '), size: 1, isList: isOpen });
      words = [];
    }
  }
  return fields;
}

/** The cells of a table's line, empty ones included. */
export function cellsOf(text: string, separator: string): string[] {
  if (text.includes('"')) return [...(splitRows(text, separator, Infinity)[0]?.cells ?? [])];
  if (separator === ' ') return text.trim().split(/\s+/);
  return text.split(separator).map((cell) => cell.trim());
}

export const separatorIn = (lines: readonly Line[]): string =>
  separatorOf(lines.map(({ text }) => text.slice(0, GLANCE)).join('\n'));
