// Functions, with brackets or without: max(x, y), sin 2x, sin^2(x), \frac{x}{y}, \sum x_i.

import { refuse } from '../error.ts';
import { arity, isFunctionName, type FunctionName } from '../functions.ts';
import { call, number, quotient, type Node } from '../tree.ts';
import type { Reader } from './Reader.ts';
import { mean, norm, readLimits, series } from './series.ts';
import type { Token } from './tokens.ts';

const seesBracket = (reader: Reader): boolean => reader.sees('open', '(', '[', '{');

function example(name: string): string {
  return isFunctionName(name) && arity(name)[0] > 1 ? `${name}(x, y)` : `${name}(x)`;
}

function readList(reader: Reader, name: Token, most: number): Node[] {
  const first = reader.peek();
  if (!seesBracket(reader)) refuse(`This function needs brackets: ${example(name.text)}.`, name);
  return reader.bracketed(() => {
    const parts = [reader.terms()];
    while (reader.sees('operator', ',')) {
      if (parts.length === most) {
        reader.refuseDecimalComma();
        // Python and Excel put the base last, Wolfram first.
        const advice = name.text === 'log' ? ' For base b, write log(x)/log(b).' : '';
        const count = most === 1 ? 'one value' : 'two values';
        refuse(
          `This function takes ${count}: ${example(name.text)}.${advice}`,
          first,
          reader.peek(),
        );
      }
      reader.take();
      parts.push(reader.terms());
    }
    return parts;
  });
}

/** The 2x of sin 2x. It ends at an operator or at the next function. */
function readBareArgument(reader: Reader, name: Token): Node {
  const advice = `Use brackets to show what this function applies to: ${example(name.text)}.`;
  if (!reader.seesOperand() && !reader.sees('operator', '-')) refuse(advice, name);
  if (name.text === 'log' && reader.sees('number') && reader.touches()) {
    refuse('For a base write log_3(x), and otherwise use brackets: log(3x).', name, reader.peek());
  }
  const parts = [reader.signed()];
  // By hand a root has a bar to show its reach, so √2 * x is clear, and √2x is not.
  const isRoot = name.text === 'sqrt' || name.text === 'cbrt';
  while (reader.sees('value') && !isRoot) parts.push(reader.signed());

  const goesOn = reader.sees('operator', '*', '/') && !isRoot;
  const next = reader.peek(goesOn ? 1 : 0);
  if (next.kind !== 'end' && next.kind !== 'function' && (goesOn || reader.seesOperand())) {
    refuse(advice, name, next);
  }
  if (parts.length === 1) return parts[0];
  return { kind: 'factors', parts, inverse: parts.map(() => false), ...reader.since(parts[0]) };
}

/** The 2 of sin^2 x. */
function readExponent(reader: Reader, name: Token): Node | undefined {
  if (!reader.skip('^')) return undefined;
  const exponent = reader.sees('operator', '-') ? undefined : reader.nested(() => reader.primary());
  if (!exponent || exponent.kind === 'negative') {
    const advice = 'Write asin(x) and the like for an inverse, or 1/sin(x) to divide.';
    refuse(`A negative power on a function has two meanings. ${advice}`, reader.since(name));
  }
  return exponent;
}

function logarithm(argument: Node, base: Node, span: Token | Node): Node {
  const value = base.kind === 'number' ? base.value : undefined;
  if (value === 2 || value === 10) return call(`log${value}`, [argument], span);
  return quotient(call('log', [argument], span), call('log', [base], span), span);
}

function readFunction(reader: Reader, token: Token, name: FunctionName): Node {
  const [fewest, most] = arity(name);
  const base =
    name === 'log' && reader.skip('_') ? reader.nested(() => reader.primary()) : undefined;
  const degree = name === 'sqrt' && token.isCommand && reader.sees('open', '[') && reader.group();
  const exponent = readExponent(reader, token);
  const parts =
    seesBracket(reader) || fewest > 1
      ? readList(reader, token, most)
      : [reader.nested(() => readBareArgument(reader, token))];
  const span = reader.since(token);

  let result = call(name, parts, span);
  if (parts.length < fewest) {
    if (name !== 'min' && name !== 'max')
      refuse(`This function needs two values: ${example(name)}.`, span);
    result = series(name, parts[0], span);
  }
  if (base) result = logarithm(parts[0], base, result);
  if (degree) {
    const isCube = degree.kind === 'number' && degree.value === 3;
    const reciprocal = quotient(number(1, span), degree, span);
    result = isCube ? call('cbrt', parts, span) : call('pow', [parts[0], reciprocal], span);
  }
  return exponent ? call('pow', [result, exponent], span) : result;
}

function readFraction(reader: Reader, token: Token): Node {
  const readPart = (): Node =>
    reader.sees('open', '{')
      ? reader.group()
      : refuse('A fraction needs two parts in braces: \\frac{x}{y}.', reader.since(token));
  return quotient(readPart(), readPart(), reader.since(token));
}

export function readCall(reader: Reader): Node {
  const token = reader.take();
  const name = token.text;
  if (name === 'frac') return readFraction(reader, token);

  if (name === 'sum' || name === 'prod' || name === 'min' || name === 'max') {
    const limits = readLimits(reader);
    // ∑(x_i)^2 is a sum of squares, as in a book. sum(x)^2 is the square of a sum, as in code.
    if (limits || (!isFunctionName(name) && (token.isCommand || !seesBracket(reader)))) {
      return series(
        name,
        reader.nested(() => reader.factors()),
        reader.since(token),
        limits,
      );
    }
  }
  if (isFunctionName(name)) return readFunction(reader, token, name);

  const [body] = readList(reader, token, 1);
  const span = reader.since(token);
  if (name === 'sum' || name === 'prod') return series(name, body, span);
  if (name === 'mean') return mean(body, span);
  if (name === 'norm') return norm(body, span);
  if (body.kind !== 'coordinate' || body.spelling !== 'letter' || body.place.offset !== 1) {
    refuse('Write n or len(x) for the number of dimensions.', span);
  }
  return { kind: 'counter', name: 'n', ...span };
}
