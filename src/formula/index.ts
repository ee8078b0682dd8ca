// Turns a typed or pasted formula into a function. See docs/formulas.md.

import { fewestDimensionsOf, writtenOutSize } from './dimensions.ts';
import { FormulaError, refuse } from './error.ts';
import { MAX_FORMULA_LENGTH } from './limits.ts';
import { pairBars } from './parser/bars.ts';
import { Parser } from './parser/Parser.ts';
import { toPlainText } from './parser/plain.ts';
import { tokenize } from './parser/tokens.ts';
import { unwrap } from './parser/wrapping.ts';
import { compile } from './compiler/compile.ts';
import { toTex } from './tex.ts';
import type { Node } from './tree.ts';

export { FormulaError, MAX_FORMULA_LENGTH };

export interface Formula {
  /** The right-hand side as it was understood. It holds none of the typed text. */
  readonly tex: string;
  /** The highest coordinate used, and at least 1. */
  readonly minDimensions: number;
  /** How many numbers, names and operations there are, with every sum written out. */
  operations(dimensions: number): number;
  /** The function never throws, and gives NaN wherever the formula has no finite value. */
  compile(dimensions: number): (x: Float64Array) => number;
}

function read(typed: string): Node {
  if (typed.length > MAX_FORMULA_LENGTH) {
    const message = `A formula can have at most ${MAX_FORMULA_LENGTH} characters.`;
    throw new FormulaError(message, MAX_FORMULA_LENGTH, typed.length);
  }
  const plain = toPlainText(typed);
  const { text, head } = unwrap(plain.text);
  const tokens = tokenize({ ...plain, text }, typed);
  const circular = tokens.find((token) => token.text === head && 'yz'.includes(head));
  if (circular)
    refuse(`${head} is on both sides of the equals sign. Start with f = instead.`, circular);
  return new Parser(pairBars(tokens)).whole();
}

/** Throws only FormulaError. */
export function parseFormula(text: string): Formula {
  const tree = read(text);
  const minDimensions = fewestDimensionsOf(tree);
  return {
    tex: toTex(tree),
    minDimensions,
    operations: (dimensions) => writtenOutSize(tree, dimensions),
    compile(dimensions) {
      if (!Number.isInteger(dimensions) || dimensions < minDimensions) {
        throw new RangeError(`This formula needs at least ${minDimensions} dimensions.`);
      }
      return compile(tree, dimensions);
    },
  };
}
