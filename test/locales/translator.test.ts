import { expect, it } from 'vitest';
import { messagesIn } from '../../scripts/messages.ts';
import { msg, verbatim } from '../../src/locales/message.ts';
import { english, translatorFor } from '../../src/locales/translator.ts';

const SWAPS = '{count, plural, one {# swap} other {# swaps}}';

it('fills in values, plurals and messages within messages', () => {
  expect([1, 1200].map((count) => english(SWAPS, { count }))).toEqual(['1 swap', '1,200 swaps']);
  expect(english(msg('Help: {about}', { about: msg('Inertia') }))).toBe('Help: Inertia');
});

it('uses a language’s own words and plural rules, and English for what it lacks', () => {
  const t = translatorFor('pl', {
    [SWAPS]: '{count, plural, one {# zamiana} few {# zamiany} other {# zamian}}',
  });
  expect([1, 3, 5].map((count) => t(SWAPS, { count }))).toEqual([
    '1 zamiana',
    '3 zamiany',
    '5 zamian',
  ]);
  expect([t('Play'), t('constructor')]).toEqual(['Play', 'constructor']);
});

it.each(["{a} '{' # \\u0041 $& <b>", 'Play', ''])('leaves a user’s %j as it is', (text) => {
  expect(translatorFor('es', { Play: 'Reproducir' })(verbatim(text))).toBe(text);
});

it('extracts the English of every kind of call, and nothing else', () => {
  const code = `msg('A'); coded('code', 'B'); <p title="no">{t(x ? 'C' : 'D')}{theme.t('E')}{t(label)}</p>; f('no');`;
  expect(messagesIn(code, 'some.tsx')).toEqual(['A', 'B', 'C', 'D', 'E']);
});
