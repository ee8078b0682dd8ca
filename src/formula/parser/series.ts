// Sums, products, and what else runs over the coordinates.

import { refuse, type Span } from '../error.ts';
import { call, counterOf, everyNode, number, quotient } from '../tree.ts';
import type { Limits, Node, Series } from '../tree.ts';
import type { Reader } from './Reader.ts';
import { asPlace } from './values.ts';

const LIMITS_HELP = 'Write the limits as in sum_{i=1}^{n} or sum_{i=1}^{n-1}, with i, j or k.';

function everyDimension(counter: string, fromZero = false): Limits {
  const shift = fromZero ? -1 : 0;
  return { counter, from: { offset: 1 + shift }, to: { counter: 'n', offset: shift } };
}

/** Reads _i, or _{i=1}^{n}. */
export function readLimits(reader: Reader): Limits | undefined {
  const first = reader.peek();
  if (!reader.skip('_')) return undefined;
  const readCounter = (): string =>
    reader.sees('value', 'i', 'j', 'k')
      ? reader.take().text
      : refuse(LIMITS_HELP, first, reader.peek());
  if (!reader.sees('open')) return everyDimension(readCounter());

  const [counter, lower] = reader.bracketed(
    () => [readCounter(), reader.skip('=') ? reader.terms() : undefined] as const,
  );
  if (!lower) return everyDimension(counter);
  const from = asPlace(lower);
  const to = reader.skip('^') ? asPlace(reader.nested(() => reader.primary())) : undefined;
  if (!from || !to || from.counter || (to.counter ?? 'n') !== 'n') {
    refuse(LIMITS_HELP, reader.since(first));
  }
  return { counter, from, to };
}

/** Without limits, a series runs over all coordinates, and a plain x in it is each in turn. */
export function series(name: Series['name'], body: Node, span: Span, given?: Limits): Node {
  const nodes = everyNode(body);
  const inner = nodes.find((node) => node.kind === 'series');
  if (inner) refuse('One sum, product, mean or norm cannot be inside another.', inner);

  const coordinates = nodes.filter((node) => node.kind === 'coordinate');
  const indexed = coordinates.filter(({ place }) => (place.counter ?? 'n') !== 'n');
  const plainXs = coordinates.filter((x) => x.spelling === 'letter' && x.place.offset === 1);
  // With fixed limits, as in the sum of x^i from 1 to 5, x is plainly the first coordinate.
  const isOverDimensions = !given || given.to.counter !== undefined;
  if (isOverDimensions && plainXs.length > 0 && (given || indexed.length > 0)) {
    refuse('Here write x_i for each coordinate in turn, or x_1 for the first.', plainXs[0]);
  }
  if (given) return { kind: 'series', name, parts: [body], ...given, ...span };

  const counter = nodes.map(counterOf).find((used) => used && used !== 'n');
  if (!counter && plainXs.length === 0) {
    refuse('This runs over the coordinates, so it needs x or x_i inside: sum(x_i^2).', span);
  }
  const fromZero = indexed.some(({ spelling }) => spelling === 'bracket');
  const limits = everyDimension(counter ?? 'i', fromZero);
  for (const x of plainXs) {
    x.spelling = 'vector';
    x.place = { counter: limits.counter, offset: 0 };
  }
  return { kind: 'series', name, parts: [body], ...limits, ...span };
}

export function norm(body: Node, span: Span): Node {
  return call('sqrt', [series('sum', call('pow', [body, number(2, span)], span), span)], span);
}

export function mean(body: Node, span: Span): Node {
  return quotient(series('sum', body, span), { kind: 'counter', name: 'n', ...span }, span);
}
