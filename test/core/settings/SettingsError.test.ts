import { expect, it } from 'vitest';
import { allMessages } from '../../../scripts/messages.ts';
import { resultOf } from '../../../src/core/settings/result.ts';
import { outcomesOf, replyTo } from '../../../src/experiments/reply.ts';
import { createSwarm, SettingsError } from '../../../src/host/library.ts';
import { plainEnglish } from '../../../src/locales/plainEnglish.ts';
import { english, translatorFor } from '../../../src/locales/translator.ts';
import { allSettings } from '../../../src/scene/scene.ts';

const refusalOf = (settings) => resultOf(() => createSwarm(settings)).error;

it('has a code and values, one sentence for the library and two for the screen', () => {
  const error = refusalOf({ particles: 0 });
  expect(error).toMatchObject({
    key: 'particles',
    value: 0,
    code: 'expected-whole-number',
    values: { min: 1, max: 200_000 },
    allowed: 'a whole number from 1 to 200,000',
    message: 'particles cannot be 0: it must be a whole number from 1 to 200,000.',
  });
  expect(english(error.description)).toBe(
    'particles cannot be 0. It must be a whole number from 1 to 200,000.',
  );
});

it.each([
  ['even', 'n cannot be 3: it must be even.'],
  ['in {braces}. Is it?', 'n cannot be 3: it must be in {braces}. Is it?'],
  ['even.', 'n cannot be 3: it must be even.'],
])('can still be made from the phrase %j', (allowed, message) => {
  const error = new SettingsError('n', 3, allowed, ['m']);
  expect(error).toMatchObject({ key: 'n', value: 3, allowed, message, related: ['m'] });
});

it('keeps the code of a nested reason, and translates each sentence', () => {
  const error = refusalOf({ formula: '2 + (x' });
  expect(error).toMatchObject({ code: 'unclosed-bracket', values: { character: 5 } });
  const t = translatorFor('de', {
    '{key} cannot be {given}. {reason}': '{given} geht nicht als {key}. {reason}',
    'It must be a formula that can be read. At character {character}: {reason}':
      'Zeichen {character}: {reason}',
    'This bracket is never closed.': 'Die Klammer bleibt offen.',
  });
  expect(t(error.description)).toBe(
    '"2 + (x" geht nicht als formula. Zeichen 5: Die Klammer bleibt offen.',
  );
  expect(refusalOf({ problem: 'tsp', data: 'x,y\n1,2\n3' })).toMatchObject({
    code: 'missing-cell',
    values: { line: 3, heading: 'y' },
    allowed: 'data that can be read. Line 3: The y is missing.',
  });
});

it('comes back from a worker with its code and values', () => {
  const settings = { algorithm: 'bare-bones', vmax: 0.5 };
  const reply = structuredClone(replyTo([{ settings, seeds: [1] }]));
  const { error } = resultOf(() => outcomesOf(reply));
  expect(error.code).toBe('not-used');
  expect(error.description).toEqual(refusalOf(settings).description);
});

it.each(Object.entries(allSettings))(
  '%s says what it must be, with every value filled in',
  (_, { type }) => {
    expect(english(type.requirement)).toMatch(/^It must be [^{}]+\.$/);
    expect(plainEnglish(type.requirement)).toBe(english(type.requirement));
  },
);

it('reads the same without the translator, for every message that an error can have', () => {
  const coded = allMessages(new Map([['coded', 1]]));
  const parts = [...allMessages().keys()].filter((id) => /^It must be |\{reason\}/.test(id));
  const ids = new Set([...coded.keys(), ...parts]);
  expect(ids.size).toBeGreaterThan(150);
  for (const id of ids) {
    for (const sample of [
      12_345,
      -0.5,
      1e-13,
      "{a} '#' \\u0041",
      { id: 'A {n, number}', values: { n: 1e6 } },
    ]) {
      const values = Object.fromEntries(
        [...id.matchAll(/\{(\w+)(,?)/g)].map(([, name, isNumber]) => [
          name,
          isNumber && typeof sample !== 'number' ? 7 : sample,
        ]),
      );
      expect(plainEnglish({ id, values })).toBe(english({ id, values }));
    }
  }
});
