import { between, refuse, type Span } from '../FormulaError.ts';
import { describeUnknown, isCallable, splitWord, usualName } from './names.ts';
import type { NormalizedText } from './normalize.ts';
import { coded, type CodedMessage } from '../../locales/message.ts';

export interface Token extends Span {
  /** A bar is a | that is not yet known to open or close. */
  readonly kind: 'number' | 'value' | 'function' | 'operator' | 'open' | 'close' | 'bar' | 'end';
  /** One spelling for each meaning. A closing bracket has the text of its opening one. */
  readonly text: string;
  /** Written as a LaTeX command or a symbol: \sum and ∑, but not sum. */
  readonly isCommand?: boolean;
}

const SYMBOLS: readonly (readonly [RegExp, Token['kind'], string?])[] = [
  [/(?:\d+(?:\.(?![*/^])\d*)?|\.\d+)(?:e[+-]?\d+)?/y, 'number'],
  [/\*\*|\.?\^/y, 'operator', '^'],
  [/\.?\*|\\(?:cdot|times|ast)(?![a-z])/y, 'operator', '*'],
  [/\.?\/(?!\/)|\\div(?![a-z])/y, 'operator', '/'],
  [/[-+,=]|_(?!_)/y, 'operator'],
  [/(?:\\left\s*)?\(/y, 'open', '('],
  [/(?:\\right\s*)?\)/y, 'close', '('],
  [/(?:\\left\s*)?\[/y, 'open', '['],
  [/(?:\\right\s*)?\]/y, 'close', '['],
  [/(?:\\left\s*)?\\?\{/y, 'open', '{'],
  [/(?:\\right\s*)?\\?\}/y, 'close', '{'],
  [/(?:\\left\s*)?\\lfloor/y, 'open', 'floor'],
  [/(?:\\right\s*)?\\rfloor/y, 'close', 'floor'],
  [/(?:\\left\s*)?\\lceil/y, 'open', 'ceil'],
  [/(?:\\right\s*)?\\rceil/y, 'close', 'ceil'],
  [/\\left\s*\||(?:\\left\s*)?\\lvert/y, 'open', 'abs'],
  [/\\right\s*\||(?:\\right\s*)?\\rvert/y, 'close', 'abs'],
  [/(?:\\(?:left|right)\s*)?\\\|/y, 'bar', 'norm'],
  [/\|/y, 'bar', 'abs'],
];

// Digits end a word, except in the few names that have them.
const WORD = /__\w*|\\?(?:[a-z]*?(?:log(?:10|2)(?![a-z\d.])|tan2(?=\s*(?:\\left)?[([]))|[a-z]+)/y;
const BRACKET_AHEAD = /\d*\s*(?:\\left)?[([{]/y;

const STRAY_SYMBOLS: readonly (readonly [RegExp, CodedMessage])[] = [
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

/** `typed` is the original text, which messages quote. */
export function tokenize({ text, origins }: NormalizedText, typed: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  const match = (pattern: RegExp, from = at): string | undefined => {
    const copy = new RegExp(pattern);
    copy.lastIndex = from;
    return copy.exec(text)?.[0];
  };
  const ahead = (length: number): Span => between(origins[at], origins[at + length - 1]);
  const quote = ({ start, end }: Span): string => typed.slice(start, end);
  const take = (length: number, token: Omit<Token, keyof Span>): void => {
    tokens.push({ ...token, ...ahead(length) });
    at += length;
  };

  function takeSymbol(): boolean {
    for (const [pattern, kind, meaning] of SYMBOLS) {
      const found = match(pattern);
      if (!found) continue;
      // LaTeX tells the norm's \lVert from the absolute value's \lvert by case alone.
      const isNorm = /\\[lr]Vert/.test(quote(ahead(found.length)));
      take(found.length, { kind, text: isNorm ? 'norm' : (meaning ?? found) });
      return true;
    }
    return false;
  }

  function takeWord(): boolean {
    const word = match(WORD);
    if (!word) return false;
    const isCommand = word[0] === '\\';
    const pieces = splitWord(word.slice(Number(isCommand)));
    const isCalled = match(BRACKET_AHEAD, at + word.length) !== undefined;
    // sine(x) is a misspelling, and not sin e times x.
    const isMisspelt =
      isCalled && pieces?.slice(0, -1).some(isCallable) && !isCallable(pieces.at(-1)!);
    if (!pieces || isMisspelt) {
      refuse(describeUnknown(quote(ahead(word.length)), isCalled), ahead(word.length));
    }
    pieces.forEach((piece, k) => {
      const kind = isCallable(piece) ? 'function' : 'value';
      take(piece.length + Number(isCommand && k === 0), {
        kind,
        text: usualName(piece),
        isCommand,
      });
    });
    return true;
  }

  function refuseSymbol(): never {
    for (const [pattern, message] of STRAY_SYMBOLS) {
      const found = match(pattern);
      if (found) refuse(message, ahead(found.length));
    }
    refuse(
      coded('unknown-symbol', 'The symbol {symbol} cannot be used in a formula.', {
        symbol: quote(ahead(1)),
      }),
      ahead(1),
    );
  }

  while (at < text.length) {
    if (/\s/.test(text[at])) at++;
    else if (!takeSymbol() && !takeWord()) refuseSymbol();
  }
  return [...tokens, { kind: 'end', text: '', start: typed.length, end: typed.length }];
}
