// Writes a tree as it was understood, in the notation of the lab's other equations.

import type { Call, Chain, Condition, Node } from '../tree.ts';

/** Text, in which `_` starts a subscript and `^` a superscript, and the summand that it is part of. */
export type Fragment = string | { readonly summand: number; readonly notation: string };

/** How tightly each kind of node binds. */
const [CHOICE, LOGIC, COMPARISON, TERMS, SIGNED, FACTORS, POWER, ATOM] = [0, 1, 2, 3, 4, 5, 6, 7];

/** A variable with no symbol is shown as its definition. */
const shownAs = (node: Node): Node =>
  node.kind === 'mention' && node.variable.symbol === '' ? node.variable.definition! : node;

function bindingOf(given: Node): number {
  const node = shownAs(given);
  switch (node.kind) {
    case 'condition':
      return node.name === 'if' ? CHOICE : /^[a-z]/.test(node.name) ? LOGIC : COMPARISON;
    case 'terms':
      return TERMS;
    case 'negative':
      return SIGNED;
    case 'factors':
      return bindingOf(node.parts[0]) === SIGNED ? SIGNED : FACTORS;
    default:
      return node.kind === 'call' && node.name === 'pow' ? POWER : ATOM;
  }
}

export const textOf = (fragments: readonly (string | { readonly notation: string })[]): string =>
  fragments.map((one) => (typeof one === 'string' ? one : one.notation)).join('');

function isWord(given: Node): boolean {
  const node = shownAs(given);
  return node.kind === 'mention' && /^\p{L}{2}[^(]*$/u.test(node.variable.symbol);
}

const hasQuotient = (node: Node): boolean => node.kind === 'factors' && node.inverse.includes(true);

/** `summands` gives the nodes that are to be marked. */
export function notationOf(tree: Node, summands?: ReadonlyMap<Node, number>): Fragment[] {
  let isRaised = false;

  const atLeast = (binding: number, node: Node): Fragment[] =>
    bindingOf(node) < binding ? ['(', ...write(node), ')'] : write(node);

  const joined = (nodes: readonly Node[], binding: number, joint: string): Fragment[] =>
    nodes.flatMap((node, k) => [k > 0 ? joint : '', ...atLeast(binding, node)]);

  function writeFactors({ parts, inverse }: Chain): Fragment[] {
    const factors = parts.map((part, k) =>
      atLeast(inverse[k] || hasQuotient(shownAs(part)) ? POWER : k > 0 ? FACTORS : SIGNED, part),
    );
    // Without a dot, words would run together, and an x could be taken for a times sign.
    const needsDot = (k: number): boolean =>
      inverse[k - 1] ||
      isWord(parts[k]) ||
      isWord(parts[k - 1]) ||
      /^[\d|]/.test(textOf(factors[k])) ||
      /\bx$/.test(textOf(factors[k - 1]));
    return factors.flatMap((factor, k) =>
      k === 0 ? factor : [inverse[k] ? '/' : needsDot(k) ? ' · ' : ' ', ...factor],
    );
  }

  function writeCall({ name, parts }: Call): Fragment[] {
    if (name !== 'pow') {
      const inside = joined(parts, CHOICE, ', ');
      if (name === 'abs' && !textOf(inside).includes('|')) return ['|', ...inside, '|'];
      return [name === 'log' ? 'ln' : name, '(', ...inside, ')'];
    }
    const base = atLeast(ATOM, parts[0]);
    if (isRaised) return [...base, '^', ...atLeast(ATOM, parts[1])];
    isRaised = true;
    const exponent = write(parts[1]);
    isRaised = false;
    return [...base, '^{', ...exponent, '}'];
  }

  function writeCondition({ name, parts }: Condition): Fragment[] {
    if (name !== 'if') return joined(parts, /^[a-z]/.test(name) ? COMPARISON : TERMS, ` ${name} `);
    const [test, then, otherwise] = parts;
    return [
      ...atLeast(TERMS, then),
      ' if ',
      ...atLeast(LOGIC, test),
      ' else ',
      ...write(otherwise),
    ];
  }

  function writeUnmarked(node: Node): Fragment[] {
    switch (node.kind) {
      case 'number':
        return [String(node.value).replace('e+', 'e').replace('-', '−')];
      case 'constant':
        return [node.name === 'pi' ? 'π' : 'e'];
      case 'mention':
        return node.variable.symbol ? [node.variable.symbol] : write(shownAs(node));
      case 'negative':
        return ['−', ...atLeast(FACTORS, node.parts[0])];
      case 'terms':
        return node.parts.flatMap((part, k) =>
          k === 0
            ? atLeast(SIGNED, part)
            : [node.inverse[k] ? ' − ' : ' + ', ...atLeast(FACTORS, part)],
        );
      case 'factors':
        return writeFactors(node);
      case 'call':
        return writeCall(node);
      case 'condition':
        return writeCondition(node);
      default:
        throw new TypeError(`A rule has no ${node.kind}.`);
    }
  }

  function write(node: Node): Fragment[] {
    const fragments = writeUnmarked(node);
    const summand = summands?.get(node);
    return summand === undefined ? fragments : [{ summand, notation: textOf(fragments) }];
  }

  return write(tree);
}
