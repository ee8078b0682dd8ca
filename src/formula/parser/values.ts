// Constants, counters, and the many spellings of a coordinate.

import { refuse, type Span } from '../FormulaError.ts';
import type { Coordinate, Node, Index } from '../tree.ts';
import type { TokenCursor } from './TokenCursor.ts';
import type { Token } from './Scanner.ts';
import { coded } from '../../locales/message.ts';

const LETTERS = ['x', 'y', 'z'];
const COUNTERS = ['n', 'i', 'j', 'k'];

const INDEX_HELP = coded(
  'unreadable-index',
  'Number a coordinate as in x_2, x_i, {example} or x_n.',
  { example: 'x_{i+1}' },
);

/** Reads 3, n, i + 1 or 1 + i as an index, and nothing else. */
export function asIndex(node: Node): Index | undefined {
  if (node.kind === 'counter') return { counter: node.name, offset: 0 };
  if (node.kind === 'number')
    return Number.isInteger(node.value) ? { offset: node.value } : undefined;
  if (node.kind !== 'terms' || node.parts.length !== 2) return undefined;
  const [first, second] = node.parts.map(asIndex);
  const isDifference = node.inverse[1];
  if (!first || !second || !first.counter === !second.counter) return undefined;
  if (isDifference && second.counter) return undefined;
  const offset = first.offset + (isDifference ? -second.offset : second.offset);
  return { counter: first.counter ?? second.counter, offset };
}

function coordinate(index: Index, spelling: Coordinate['spelling'], { start, end }: Span): Node {
  return { kind: 'coordinate', index, spelling, start, end };
}

function subscripted(inside: Node, spelling: 'subscript' | 'bracket', span: Span): Node {
  const index = asIndex(inside);
  if (!index) refuse(INDEX_HELP, span);
  const offset = index.offset + (spelling === 'bracket' ? 1 : 0);
  return coordinate({ ...index, offset }, spelling, span);
}

function seesLoneIndex(cursor: TokenCursor): boolean {
  return cursor.sees('open', '[') && cursor.peek(2).kind === 'close';
}

function readX(cursor: TokenCursor, x: Token): Node {
  const seesDigits = (): boolean => cursor.sees('number') && /^\d+$/.test(cursor.peek().text);
  const seesCounter = (): boolean => cursor.sees('value', ...COUNTERS);

  if (cursor.skip('_') || (cursor.isAdjacent() && (seesDigits() || seesCounter()))) {
    if (cursor.sees('open')) return subscripted(cursor.group(), 'subscript', cursor.spanFrom(x));
    if (!seesDigits() && !seesCounter()) {
      refuse(INDEX_HELP, x, cursor.peek());
    }
    return subscripted(cursor.primary(), 'subscript', cursor.spanFrom(x));
  }
  // x [y + 1] and x\left[y + 1\right] are products, but x [0] cannot be meant as one.
  if (seesLoneIndex(cursor) || (cursor.sees('open', '[') && cursor.peek().end === x.end + 1)) {
    return subscripted(cursor.group(), 'bracket', cursor.spanFrom(x));
  }
  if (seesMatlabIndex(cursor)) return subscripted(cursor.group(), 'subscript', cursor.spanFrom(x));
  return coordinate({ offset: 1 }, 'letter', x);
}

/** x(2), x(i) and x(i + 1) are coordinates. With anything else in the brackets, x is a factor. */
function seesMatlabIndex(cursor: TokenCursor): boolean {
  const shape = [0, 1, 2, 3, 4].map((offset) => {
    const { kind, text } = cursor.peek(offset);
    if (kind === 'close') return ')';
    return /^\d+$/.test(text)
      ? '1'
      : COUNTERS.includes(text)
        ? 'i'
        : kind === 'number'
          ? '?'
          : text;
  });
  return /^\((?:1|i|i[+-]1|1\+i)\)/.test(shape.join(''));
}

export function readValue(cursor: TokenCursor): Node {
  const token = cursor.take();
  const { text: name, start, end } = token;
  if (name === 'x') return readX(cursor, token);
  if (COUNTERS.includes(name)) return { kind: 'counter', name, start, end };
  if (LETTERS.includes(name)) {
    if (cursor.sees('operator', '_') || seesLoneIndex(cursor)) {
      refuse(
        coded('index-not-on-x', 'Only x can be numbered: x_1 is x, x_2 is y and x_3 is z.'),
        token,
        cursor.peek(),
      );
    }
    return coordinate({ offset: LETTERS.indexOf(name) + 1 }, 'letter', token);
  }
  // Excel writes π as PI(), so empty brackets after it are skipped.
  if (
    name === 'pi' &&
    cursor.sees('open', '(') &&
    cursor.peek(1).kind === 'close' &&
    cursor.peek(1).text === '('
  ) {
    cursor.take();
    cursor.take();
  }
  return { kind: 'constant', name, start, end };
}
