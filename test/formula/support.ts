import temml from 'temml';
import { FormulaError, parseFormula } from '../../src/formula/index.ts';

export function valueAt(text: string, ...position: number[]): number {
  return parseFormula(text).compile(position.length)(Float64Array.from(position));
}

export function refusalOf(text: string): FormulaError {
  try {
    parseFormula(text);
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
  throw new Error(`Accepted: ${text}`);
}

export const typeset = (text: string): string =>
  temml.renderToString(parseFormula(text).tex, { throwOnError: true });

/** Splits a table of one formula a line at " → ". */
export const rows = (table: TemplateStringsArray): string[][] =>
  table.raw[0]
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+→\s+/));
