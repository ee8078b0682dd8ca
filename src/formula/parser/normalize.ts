// Reduces pasted text to ASCII, and remembers where each character came from.

import type { Span } from '../FormulaError.ts';

export interface NormalizedText {
  readonly text: string;
  readonly origins: readonly Span[];
}

export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱˣʸᶻᴰᵈᴺ';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉₊₋₌ᵢⱼₖₙ';

const ASCII_FORMS: readonly (readonly [symbols: string, ascii: string])[] = [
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

function asciiForm(symbol: string, keepsCase: boolean): string {
  // NFKC undoes italic, bold, full-width and raised forms. Spelling out ½ would make 2½ into 21/2.
  const normal = symbol.normalize('NFKC');
  const single = normal.length === 1 ? normal : symbol;
  const ascii = ASCII_FORMS.find(([symbols]) => symbols.includes(single))?.[1];
  return ascii ?? (keepsCase ? single : single.toLowerCase());
}

export function normalize(typed: string, keepsCase = false, raised = SUPERSCRIPTS): NormalizedText {
  let text = '';
  const origins: Span[] = [];
  let origin: Span = { start: 0, end: 0 };
  let script = '';
  const write = (ascii: string): void => {
    text += ascii;
    while (origins.length < text.length) origins.push(origin);
  };

  for (const symbol of typed) {
    const nextScript = raised.includes(symbol) ? '^' : SUBSCRIPTS.includes(symbol) ? '_' : '';
    if (script && nextScript !== script) write('}');
    origin = { start: origin.end, end: origin.end + symbol.length };
    if (nextScript && nextScript !== script) write(`${nextScript}{`);
    script = nextScript;
    write(asciiForm(symbol, keepsCase));
  }
  if (script) write('}');
  return { text, origins };
}
