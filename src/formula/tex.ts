// Typesets the tree, with brackets wherever a reader could be in doubt about what was understood.

import type { FunctionName } from './functions.ts';
import type { Call, Chain, Node, Index } from './tree.ts';

const ENCLOSURES: Partial<Record<FunctionName, readonly [string, string]>> = {
  sqrt: ['\\sqrt{', '}'],
  cbrt: ['\\sqrt[3]{', '}'],
  abs: ['\\left|', '\\right|'],
  floor: ['\\left\\lfloor ', '\\right\\rfloor '],
  ceil: ['\\left\\lceil ', '\\right\\rceil '],
};

const NAMES: Partial<Record<FunctionName, string>> = {
  asin: '\\arcsin',
  acos: '\\arccos',
  atan: '\\arctan',
  log: '\\ln',
  log2: '\\log_{2}',
  log10: '\\log_{10}',
};

const bracket = (tex: string): string => `\\left(${tex}\\right)`;
const texIn = (needsBrackets: boolean, node: Node): string =>
  needsBrackets ? bracket(toTex(node)) : toTex(node);
// The built-in problems call the number of dimensions D.
const counterTex = (name: string): string => (name === 'n' ? 'D' : name);

function indexTex({ counter, offset }: Index): string {
  if (!counter) return String(offset);
  return counterTex(counter) + (offset === 0 ? '' : offset > 0 ? `+${offset}` : offset);
}

function startsWithMinus(node: Node): boolean {
  return node.kind === 'negative' || (node.kind === 'factors' && startsWithMinus(node.parts[0]));
}

/** Whether a ∑ at the node's end would seem to take in what is written after it. */
function endsInSeries(node: Node): boolean {
  if (node.kind === 'negative') return endsInSeries(node.parts[0]);
  if (node.kind !== 'factors') return node.kind === 'series';
  return !node.inverse.at(-1) && endsInSeries(node.parts.at(-1)!);
}

function termsTex({ parts, inverse }: Chain): string {
  const terms = parts.map((part, k) => {
    const isUnclear =
      (k > 0 && startsWithMinus(part)) || (k < parts.length - 1 && endsInSeries(part));
    const sign = k === 0 ? '' : inverse[k] ? ' - ' : ' + ';
    return sign + texIn(part.kind === 'terms' || isUnclear, part);
  });
  return terms.join('');
}

/** Factors side by side. Only a number or π goes without a dot after it. */
function rowTex(parts: readonly Node[]): string {
  const factors = parts.map((part, k) => {
    const isUnclear =
      (k > 0 && startsWithMinus(part)) || (k < parts.length - 1 && endsInSeries(part));
    const tex = texIn(part.kind === 'terms' || isUnclear, part);
    if (k === 0) return tex;
    const before = parts[k - 1];
    const isCoefficient =
      before.kind === 'number' || (before.kind === 'constant' && before.name === 'pi');
    return (isCoefficient && !/^(?:\d|e|\\frac)/.test(tex) ? ' ' : ' \\cdot ') + tex;
  });
  return factors.join('');
}

/** a·b/c/d·e becomes ab over cd, times e. Fractions stay side by side however many there are. */
function factorsTex({ parts, inverse }: Chain): string {
  const fractions: { top: Node[]; bottom: Node[] }[] = [];
  parts.forEach((part, k) => {
    if (k === 0 || (inverse[k - 1] && !inverse[k])) fractions.push({ top: [], bottom: [] });
    fractions.at(-1)![inverse[k] ? 'bottom' : 'top'].push(part);
  });
  const half = (row: Node[]): string => (row.length === 1 ? toTex(row[0]) : rowTex(row));
  const pieces = fractions.map(({ top, bottom }, k) => {
    if (bottom.length > 0) return `\\frac{${half(top)}}{${half(bottom)}}`;
    return k > 0 && startsWithMinus(top[0]) ? bracket(rowTex(top)) : rowTex(top);
  });
  return pieces.join(' \\cdot ');
}

function canCarryPower(node: Node): boolean {
  if (node.kind === 'number') return !String(node.value).includes('e');
  return node.kind === 'call' ? ['abs', 'floor', 'ceil'].includes(node.name) : !('parts' in node);
}

function callTex({ name, parts }: Call): string {
  if (name === 'pow') return `${texIn(!canCarryPower(parts[0]), parts[0])}^{${toTex(parts[1])}}`;
  const inside = parts.map(toTex).join(', ');
  const enclosure = ENCLOSURES[name];
  if (enclosure) return enclosure[0] + inside + enclosure[1];
  return (NAMES[name] ?? `\\operatorname{${name}}`) + bracket(inside);
}

/** The result holds none of the typed text. */
export function toTex(node: Node): string {
  switch (node.kind) {
    case 'number':
      return String(node.value).replace(/e\+?(.+)/, ' \\times 10^{$1}');
    case 'constant':
      return node.name === 'pi' ? '\\pi' : 'e';
    case 'counter':
      return counterTex(node.name);
    case 'coordinate':
      return node.spelling === 'letter'
        ? 'xyz'[node.index.offset - 1]
        : `x_{${indexTex(node.index)}}`;
    case 'negative':
      return `-${texIn(node.parts[0].kind === 'terms' || startsWithMinus(node.parts[0]), node.parts[0])}`;
    case 'terms':
      return termsTex(node);
    case 'factors':
      return factorsTex(node);
    case 'call':
      return callTex(node);
    case 'series': {
      const [body] = node.parts;
      const limits = `_{${node.counter}=${indexTex(node.from)}}^{${indexTex(node.to)}}`;
      return `\\${node.name}${limits} ${texIn(body.kind === 'terms' || startsWithMinus(body), body)}`;
    }
    default:
      throw new TypeError(`A formula has no ${node.kind}.`);
  }
}
