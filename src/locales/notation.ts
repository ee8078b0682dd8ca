// The source writes symbols the Greek way and counts particles from 0. Most courses do neither.

import type { Message } from './message.ts';

export type NotationName = 'greek' | 'classic';

const CLASSIC: Readonly<Record<string, string>> = { ω: 'w', p: 'pbest', g: 'gbest' };

/** ω; φp, φg, rp and rg, with or without an underscore; and p and g where they stand alone. */
const SYMBOL = /ω|(?:φ|(?<![\p{L}_])r)_?[pg](?!\p{L})|(?<![\p{L}\d_.’{])[pg](?![\p{L}\d}])/gu;

export const inClassicSymbols = (text: string): string =>
  text.replace(
    SYMBOL,
    (symbol) => CLASSIC[symbol] ?? symbol.replace('φ', 'c').replace('p', '1').replace('g', '2'),
  );

/** Mathematics that is the same in every language, but follows the notation. */
export const symbols = (text: string): Message => ({ id: '{symbols}', values: { symbols: text } });

/** A particle's number, as the notation counts. So is any other placeholder called `particle`. */
export const particleNumber = (particle: number): Message => ({
  id: '{particle}',
  values: { particle },
});
