// A table as the clipboard holds it: HTML for a document, and tab-separated text for all else.

import type { Role } from '../core/settings/declaration.ts';
import { LIGHT } from '../render/palette.ts';
import { neverFormula } from './csv.ts';
import { escapeHtml } from './html.ts';

export interface TextCell {
  readonly text: string;
  readonly role?: Role;
  readonly isNumber?: boolean;
}

/** The first row is the headings. */
type Rows = readonly (readonly TextCell[])[];

const textOf = ({ text, isNumber }: TextCell): string =>
  isNumber ? text : neverFormula(text.replace(/[\t\r\n]+/g, ' '));

export const tableAsText = (rows: Rows): string =>
  rows.map((row) => `${row.map(textOf).join('\t')}\n`).join('');

export function tableAsHtml(rows: Rows): string {
  const cellOf = (cell: TextCell, tag: string): string =>
    `<${tag} style="padding:1px 6px;color:${LIGHT[cell.role ?? 'ink']};text-align:${cell.isNumber ? 'right' : 'left'}">${escapeHtml(textOf(cell))}</${tag}>`;
  const body = rows.map(
    (row, k) => `<tr>${row.map((cell) => cellOf(cell, k === 0 ? 'th' : 'td')).join('')}</tr>`,
  );
  return `<meta charset="utf-8"><table border="1" style="border-collapse:collapse">${body.join('')}</table>`;
}
