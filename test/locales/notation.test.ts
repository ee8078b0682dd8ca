import { expect, test } from 'vitest';
import { msg, verbatim } from '../../src/locales/message.ts';
import { particleNumber, symbols } from '../../src/locales/notation.ts';
import { english } from '../../src/locales/translator.ts';

const classic = english.inNotation('classic');

test.each([
  [
    symbols('v ← ω v + φ_p r_p (p − x) + φ_g r_g (g − x)'),
    'v ← w v + c_1 r_1 (pbest − x) + c_2 r_2 (gbest − x)',
  ],
  [msg('φp, φg, rp and rg; f(g) and p′.'), 'c1, c2, r1 and r2; f(gbest) and pbest′.'],
  [msg('A sharp, large gap, e.g. {g} or φ1.', { g: 'p' }), 'A sharp, large gap, e.g. p or φ1.'],
  [verbatim('My ω and p'), 'My ω and p'],
  [msg('Particle {particle} of {count}', { particle: 0, count: 5 }), 'Particle 1 of 5'],
  [particleNumber(4), '5'],
])('in the classic notation, message %# is as a course writes it', (message, text) => {
  expect(classic(message)).toBe(text);
});

test('the Greek notation is as written', () => {
  expect(classic.inNotation('greek')(msg('ω of {particle}', { particle: 0 }))).toBe('ω of 0');
});
