// Constants, counters, and the many spellings of a coordinate.

import { refuse, type Span } from '../error.ts';
import type { Coordinate, Node, Place } from '../tree.ts';
import type { Reader } from './Reader.ts';
import type { Token } from './tokens.ts';

const LETTERS = ['x', 'y', 'z'];
const COUNTERS = ['n', 'i', 'j', 'k'];

/** Reads 3, n, i + 1 or 1 + i as a place, and nothing else. */
export function asPlace(node: Node): Place | undefined {
  if (node.kind === 'counter') return { counter: node.name, offset: 0 };
  if (node.kind === 'number')
    return Number.isInteger(node.value) ? { offset: node.value } : undefined;
  if (node.kind !== 'terms' || node.parts.length !== 2) return undefined;
  const [first, second] = node.parts.map(asPlace);
  const isDifference = node.inverse[1];
  if (!first || !second || !first.counter === !second.counter) return undefined;
  if (isDifference && second.counter) return undefined;
  const offset = first.offset + (isDifference ? -second.offset : second.offset);
  return { counter: first.counter ?? second.counter, offset };
}

function coordinate(place: Place, spelling: Coordinate['spelling'], { start, end }: Span): Node {
  return { kind: 'coordinate', place, spelling, start, end };
}

function subscripted(index: Node, spelling: 'subscript' | 'bracket', span: Span): Node {
  const place = asPlace(index);
  if (!place) refuse('Number a coordinate as in x_2, x_i, x_{i+1} or x_n.', span);
  const offset = place.offset + (spelling === 'bracket' ? 1 : 0);
  return coordinate({ ...place, offset }, spelling, span);
}

function seesLoneIndex(reader: Reader): boolean {
  return reader.sees('open', '[') && reader.peek(2).kind === 'close';
}

function readX(reader: Reader, x: Token): Node {
  const seesDigits = (): boolean => reader.sees('number') && /^\d+$/.test(reader.peek().text);
  const seesCounter = (): boolean => reader.sees('value', ...COUNTERS);

  if (reader.skip('_') || (reader.touches() && (seesDigits() || seesCounter()))) {
    if (reader.sees('open')) return subscripted(reader.group(), 'subscript', reader.since(x));
    if (!seesDigits() && !seesCounter()) {
      refuse('Number a coordinate as in x_2, x_i, x_{i+1} or x_n.', x, reader.peek());
    }
    return subscripted(reader.primary(), 'subscript', reader.since(x));
  }
  // x [y + 1] and x\left[y + 1\right] are products, but x [0] cannot be meant as one.
  if (seesLoneIndex(reader) || (reader.sees('open', '[') && reader.peek().end === x.end + 1)) {
    return subscripted(reader.group(), 'bracket', reader.since(x));
  }
  if (seesMatlabIndex(reader)) return subscripted(reader.group(), 'subscript', reader.since(x));
  return coordinate({ offset: 1 }, 'letter', x);
}

/** x(2), x(i) and x(i + 1) are coordinates. With anything else in the brackets, x is a factor. */
function seesMatlabIndex(reader: Reader): boolean {
  const shape = [0, 1, 2, 3, 4].map((offset) => {
    const { kind, text } = reader.peek(offset);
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

export function readValue(reader: Reader): Node {
  const token = reader.take();
  const { text: name, start, end } = token;
  if (name === 'x') return readX(reader, token);
  if (COUNTERS.includes(name)) return { kind: 'counter', name, start, end };
  if (LETTERS.includes(name)) {
    if (reader.sees('operator', '_') || seesLoneIndex(reader)) {
      refuse('Only x can be numbered: x_1 is x, x_2 is y and x_3 is z.', token, reader.peek());
    }
    return coordinate({ offset: LETTERS.indexOf(name) + 1 }, 'letter', token);
  }
  // Excel's PI()
  if (
    name === 'pi' &&
    reader.sees('open', '(') &&
    reader.peek(1).kind === 'close' &&
    reader.peek(1).text === '('
  ) {
    reader.take();
    reader.take();
  }
  return { kind: 'constant', name, start, end };
}
