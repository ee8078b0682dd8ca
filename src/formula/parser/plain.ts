// Reduces pasted text to lower-case ASCII, and remembers where each character came from.

import type { Span } from '../error.ts';

export interface PlainText {
  readonly text: string;
  readonly origins: readonly Span[];
}

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱˣʸᶻᴰᵈᴺ';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉₊₋₌ᵢⱼₖₙ';

const STAND_INS: readonly (readonly [symbols: string, plain: string])[] = [
  ['−–—‐‑', '-'],
  ['×·⋅∙•∗\u2062', '*'],
  ['÷∕⁄', '/'],
  ['ˆ', '^'],
  ['∣', '|'],
  ['‖∥', '\\|'],
  ['π', '\\pi '],
  ['√', '\\sqrt '],
  ['∛', '\\cbrt '],
  ['∑Σ', '\\sum '],
  ['∏Π', '\\prod '],
  ['⌊', '\\lfloor '],
  ['⌋', '\\rfloor '],
  ['⌈', '\\lceil '],
  ['⌉', '\\rceil '],
  // Invisible characters that come along with text copied from a web page.
  ['\u200b\u2060\u2061\ufeff', ' '],
];

function plainForm(symbol: string): string {
  // NFKC undoes italic, bold, full-width and raised forms. Spelling out ½ would make 2½ into 21/2.
  const normal = symbol.normalize('NFKC');
  const single = normal.length === 1 ? normal : symbol;
  return STAND_INS.find(([symbols]) => symbols.includes(single))?.[1] ?? single.toLowerCase();
}

export function toPlainText(typed: string): PlainText {
  let text = '';
  const origins: Span[] = [];
  let origin: Span = { start: 0, end: 0 };
  let script = '';
  const write = (plain: string): void => {
    text += plain;
    while (origins.length < text.length) origins.push(origin);
  };

  for (const symbol of typed) {
    const nextScript = SUPERSCRIPTS.includes(symbol) ? '^' : SUBSCRIPTS.includes(symbol) ? '_' : '';
    if (script && nextScript !== script) write('}');
    origin = { start: origin.end, end: origin.end + symbol.length };
    if (nextScript && nextScript !== script) write(`${nextScript}{`);
    script = nextScript;
    write(plainForm(symbol));
  }
  if (script) write('}');
  return { text, origins };
}
