// The operations that run over the coordinates: sum, product, minimum, maximum, mean and norm.

import { refuse, type Span } from '../FormulaError.ts';
import { call, counterOf, everyNode, number, quotient } from '../tree.ts';
import type { Limits, Node, Series } from '../tree.ts';
import type { TokenCursor } from './TokenCursor.ts';
import { asIndex } from './values.ts';
import { coded } from '../../locales/message.ts';

const LIMITS_HELP = coded(
  'unreadable-sum-limits',
  'Write the limits as in {example} or {otherExample}, with i, j or k.',
  { example: 'sum_{i=1}^{n}', otherExample: 'sum_{i=1}^{n-1}' },
);

function everyDimension(counter: string, fromZero = false): Limits {
  const shift = fromZero ? -1 : 0;
  return { counter, from: { offset: 1 + shift }, to: { counter: 'n', offset: shift } };
}

/** Reads _i, or _{i=1}^{n}. */
export function readLimits(cursor: TokenCursor): Limits | undefined {
  const first = cursor.peek();
  if (!cursor.skip('_')) return undefined;
  const readCounter = (): string =>
    cursor.sees('value', 'i', 'j', 'k')
      ? cursor.take().text
      : refuse(LIMITS_HELP, first, cursor.peek());
  if (!cursor.sees('open')) return everyDimension(readCounter());

  const [counter, lower] = cursor.bracketed(
    () => [readCounter(), cursor.skip('=') ? cursor.terms() : undefined] as const,
  );
  if (!lower) return everyDimension(counter);
  const from = asIndex(lower);
  const to = cursor.skip('^') ? asIndex(cursor.nested(() => cursor.primary())) : undefined;
  if (!from || !to || from.counter || (to.counter ?? 'n') !== 'n') {
    refuse(LIMITS_HELP, cursor.spanFrom(first));
  }
  return { counter, from, to };
}

/** Without limits, a series runs over all coordinates, and a plain x in it is each in turn. */
export function series(name: Series['name'], body: Node, span: Span, given?: Limits): Node {
  const nodes = everyNode(body);
  const inner = nodes.find((node) => node.kind === 'series');
  if (inner)
    refuse(coded('nested-sums', 'One sum, product, mean or norm cannot be inside another.'), inner);

  const coordinates = nodes.filter((node) => node.kind === 'coordinate');
  const indexed = coordinates.filter(({ index }) => (index.counter ?? 'n') !== 'n');
  const plainXs = coordinates.filter((x) => x.spelling === 'letter' && x.index.offset === 1);
  // With fixed limits, as in the sum of x^i from 1 to 5, x is plainly the first coordinate.
  const isOverDimensions = !given || given.to.counter !== undefined;
  if (isOverDimensions && plainXs.length > 0 && (given || indexed.length > 0)) {
    refuse(
      coded(
        'unclear-x-in-sum',
        'Here write x_i for each coordinate in turn, or x_1 for the first.',
      ),
      plainXs[0],
    );
  }
  if (given) return { kind: 'series', name, parts: [body], ...given, ...span };

  const counter = nodes.map(counterOf).find((used) => used && used !== 'n');
  if (!counter && plainXs.length === 0) {
    refuse(
      coded(
        'sum-without-x',
        'This runs over the coordinates, so it needs x or x_i inside: sum(x_i^2).',
      ),
      span,
    );
  }
  const fromZero = indexed.some(({ spelling }) => spelling === 'bracket');
  const limits = everyDimension(counter ?? 'i', fromZero);
  for (const x of plainXs) {
    x.spelling = 'vector';
    x.index = { counter: limits.counter, offset: 0 };
  }
  return { kind: 'series', name, parts: [body], ...limits, ...span };
}

export function norm(body: Node, span: Span): Node {
  return call('sqrt', [series('sum', call('pow', [body, number(2, span)], span), span)], span);
}

export function mean(body: Node, span: Span): Node {
  return quotient(series('sum', body, span), { kind: 'counter', name: 'n', ...span }, span);
}
