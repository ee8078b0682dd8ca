import { setupI18n } from '@lingui/core';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { readFileSync } from 'node:fs';
import { formatter } from '@lingui/format-po';
import { expect, test } from 'vitest';
import { compileMessage } from '../../src/locales/compileMessage.ts';

test('every message gives the words that Lingui’s own compiler gives', async () => {
  const template = readFileSync('src/locales/messages.pot', 'utf8');
  const sources = Object.keys(await formatter({ explicitIdAsDefault: true }).parse(template, {}));
  expect(sources.filter((source) => source.includes('plural')).length).toBeGreaterThan(20);
  const [ours, theirs] = [compileMessage, compileMessageOrThrow].map((compile) => {
    const en = Object.fromEntries(sources.map((source) => [source, compile(source)]));
    const i18n = setupI18n({ locale: 'en', messages: { en } });
    return sources.flatMap((source) =>
      [0, 1, 2500].map((value) => {
        const names = Array.from(source.matchAll(/\{(\w+)/g), ([, name]) => [name, value]);
        return i18n._(source, Object.fromEntries(names));
      }),
    );
  });
  expect(ours).toEqual(theirs);
});

test.each(['{unclosed', '{when, date}', '{n, plural, one {#}'])('%s is refused', (source) => {
  expect(() => compileMessage(source)).toThrow(SyntaxError);
});
