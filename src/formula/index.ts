// Turns a typed or pasted formula into a function. See docs/formulas.md.

import { minDimensionsOf, writtenOutSize } from './dimensions.ts';
import { FormulaError, refuse } from './FormulaError.ts';
import { MAX_FORMULA_LENGTH } from './limits.ts';
import { pairAbsoluteBars } from './parser/absoluteBars.ts';
import { Parser } from './parser/Parser.ts';
import { normalize } from './parser/normalize.ts';
import { tokenize } from './parser/tokens.ts';
import { removeBoilerplate } from './parser/boilerplate.ts';
import { compile } from './compiler/compile.ts';
import type { Node } from './tree.ts';
import { coded } from '../locales/message.ts';

export { FormulaError, MAX_FORMULA_LENGTH };

export interface Formula {
  /** The right-hand side as it was understood. */
  readonly tree: Node;
  /** The highest coordinate used, and at least 1. */
  readonly minDimensions: number;
  /** How many numbers, names and operations there are, with every sum written out. */
  operations(dimensions: number): number;
  /** The function never throws, and gives NaN wherever the formula has no finite value. */
  compile(dimensions: number): (x: Float64Array) => number;
}

function parseTree(typed: string): Node {
  if (typed.length > MAX_FORMULA_LENGTH) {
    const message = coded('formula-too-long', 'A formula can have at most {max} characters.', {
      max: MAX_FORMULA_LENGTH,
    });
    throw new FormulaError(message, MAX_FORMULA_LENGTH, typed.length);
  }
  const normalized = normalize(typed);
  const { text, head } = removeBoilerplate(normalized.text);
  const tokens = tokenize({ ...normalized, text }, typed);
  const circular = tokens.find((token) => token.text === head && 'yz'.includes(head));
  if (circular)
    refuse(
      coded(
        'circular-definition',
        '{name} is on both sides of the equals sign. Start with f = instead.',
        { name: circular.text },
      ),
      circular,
    );
  return new Parser(pairAbsoluteBars(tokens)).parse();
}

/** Throws only FormulaError. */
export function parseFormula(text: string): Formula {
  const tree = parseTree(text);
  const minDimensions = minDimensionsOf(tree);
  return {
    tree,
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
