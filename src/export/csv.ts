import { english } from '../locales/translator.ts';
import type { Cell } from '../lab/exportable.ts';

/** A spreadsheet would run text that begins like a formula. The apostrophe keeps it text. */
export const neverFormula = (text: string): string =>
  /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;

function cellText(cell: Cell): string {
  if (cell && typeof cell === 'object') return cellText(english(cell));
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  const text = neverFormula(cell);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** With a byte-order mark, without which Excel misreads letters such as ω. */
export const writeCsv = (rows: readonly (readonly Cell[])[]): string =>
  `\uFEFF${rows.map((row) => row.map(cellText).join(',')).join('\r\n')}\r\n`;
