import temml from 'temml';
import { FormulaError, parseFormula } from '../../src/formula/index.ts';
import { toTex } from '../../src/formula/tex.ts';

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

export const texOf = (text: string): string => toTex(parseFormula(text).tree);

export const typeset = (text: string): string =>
  temml.renderToString(texOf(text), { throwOnError: true });

/** Splits a table of one formula a line at " → ". */
export const rows = (table: TemplateStringsArray): string[][] =>
  table.raw[0]
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+→\s+/));
