// The words of a formula, and the symbols that it cannot have.

import { refuse } from '../FormulaError.ts';
import { describeUnknown, isCallable, splitWord, usualName } from './names.ts';
import type { NormalizedText } from './normalize.ts';
import { Scanner, type Refusals, type Token } from './Scanner.ts';
import { coded } from '../../locales/message.ts';

// Digits end a word, except in the few names that have them.
const WORD = /__\w*|\\?(?:[a-z]*?(?:log(?:10|2)(?![a-z\d.])|tan2(?=\s*(?:\\left)?[([]))|[a-z]+)/y;
const BRACKET_AHEAD = /\d*\s*(?:\\left)?[([{]/y;

const STRAY_SYMBOLS: Refusals = [
  [
    /\.{2,}|…/y,
    coded('ellipsis', 'Dots cannot stand for missing terms. Write a sum such as sum(x_i^2).'),
  ],
  [
    /\.[a-z_]\w*/y,
    coded('point-before-name', 'A point is only for decimals, as in 1.5. To multiply, use *.'),
  ],
  [/\./y, coded('stray-point', 'This point is not part of a number.')],
  [/\/\//y, coded('double-slash', 'Use one / to divide, or floor(x/y) to divide and round down.')],
  [/%/y, coded('percent-sign', 'For a remainder write mod(x, y). For a percentage divide by 100.')],
  [/°/y, coded('degree-sign', 'Angles are in radians. Multiply degrees by pi/180.')],
  [
    /;/y,
    coded(
      'semicolon',
      'Type a single formula, with commas between the values of a function: max(x, y).',
    ),
  ],
  [
    /:/y,
    coded('range', 'Ranges do not work here. Write a sum with limits: {example}.', {
      example: 'sum_{i=1}^{n-1} x_i x_{i+1}',
    }),
  ],
  [
    /[<>≤≥≠?&]=?/y,
    coded('condition', 'A formula cannot have conditions. Try min, max, abs or sign.'),
  ],
  [/!/y, coded('factorial', 'Factorials are not available.')],
];

function takeWord(scanner: Scanner): boolean {
  const word = scanner.match(WORD);
  if (!word) return false;
  const isCommand = word[0] === '\\';
  const pieces = splitWord(word.slice(Number(isCommand)));
  const isCalled = scanner.match(BRACKET_AHEAD, word.length) !== undefined;
  // sine(x) is a misspelling, and not sin e times x.
  const isMisspelt =
    isCalled && pieces?.slice(0, -1).some(isCallable) && !isCallable(pieces.at(-1)!);
  if (!pieces || isMisspelt) {
    refuse(describeUnknown(scanner.quote(word.length), isCalled), scanner.ahead(word.length));
  }
  pieces.forEach((piece, k) => {
    const kind = isCallable(piece) ? 'function' : 'value';
    scanner.take(piece.length + Number(isCommand && k === 0), {
      kind,
      text: usualName(piece),
      isCommand,
    });
  });
  return true;
}

/** `typed` is the original text, which messages quote. */
export function tokenize(normalized: NormalizedText, typed: string): Token[] {
  const scanner = new Scanner(normalized, typed);
  while (!scanner.isDone) {
    if (scanner.skip(/\s+/y) || scanner.takeSymbol() || takeWord(scanner)) continue;
    scanner.refuseAny(STRAY_SYMBOLS);
    refuse(
      coded('unknown-symbol', 'The symbol {symbol} cannot be used in a formula.', {
        symbol: scanner.quote(1),
      }),
      scanner.ahead(1),
    );
  }
  return [...scanner.tokens, { kind: 'end', text: '', start: typed.length, end: typed.length }];
}
