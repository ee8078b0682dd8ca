// Removes what a pasted formula has besides its mathematics: a head such as f(x) =, prefixes such
// as np., and LaTeX's fonts and spacing. Each becomes spaces, so that offsets stay as they are.

import { splitWord } from './names.ts';

const FONT = /(\\(?:operatorname|math(?:rm|bf|it)|boldsymbol|text|vec)\s*\{)(\s*[a-z\d]+\s*)\}/gi;
const LAYOUT = /\\(?:displaystyle|limits|q?quad|bigg?[lr]?)(?![a-z])|\\[,;:! ()[\]]|\$/g;
const LIBRARY = /(?<![a-z])(?:(?:np|numpy|jnp|math|torch|sympy|sp)\.)(?:linalg\.)?(?=[a-z])/g;
const ENDING = /;[\s;]*$/;

/** Heads with a name: f(x, y) =, z =, f[x_] :=, const f = */
const NAMED_HEAD =
  /^\s*(?:(?:const|let|var)\s+)?\\?([a-z]+)\d*(?:_\w+|_\{\w+\})?\s*(?:(?:\\left)?[([][\w\s,.…{}\\]*[)\]]\s*)?:?=(?![=>])/;
/** Heads without one: Excel's =, lambda x:, @(x), (x, y) =>, def f(x): return */
const NAMELESS_HEAD =
  /^\s*(?:=(?![=>])|lambda\b[\w\s,]*:|@\s*\([\w\s,]*\)|(?:\([\w\s,]*\)|\w+)\s*=>|(?:def\s[\w\s,()]*:\s*)?return\b)/;

export const blank = (text: string): string => ' '.repeat(text.length);

export interface BareFormula {
  readonly text: string;
  /** The name left of the equals sign, if there is one. */
  readonly head?: string;
}

export const removeMarkup = (normalized: string): string =>
  normalized
    .replace(FONT, (_, command: string, name: string) => `${blank(command)}${name} `)
    .replace(LAYOUT, blank)
    .replace(LIBRARY, blank);

export function removeBoilerplate(normalized: string): BareFormula {
  const text = removeMarkup(normalized).replace(ENDING, blank);
  const name = NAMED_HEAD.exec(text)?.[1];
  // x = 3, xy = 1 and sin(x) = 0 are equations, and must not be read as their right-hand sides.
  const isHead = name !== undefined && name !== 'x' && (name.length === 1 || !splitWord(name));
  return {
    text: (isHead ? text.replace(NAMED_HEAD, blank) : text).replace(NAMELESS_HEAD, blank),
    head: isHead ? name : undefined,
  };
}
