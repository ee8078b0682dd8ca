import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FormulaError } from '../../../src/formula/FormulaError.ts';
import { GIVEN, shown, UNIFORMS, workOut } from './support.ts';

const [CHOICE, TERMS, FACTORS, SIGNED, ATOM] = [0, 1, 2, 3, 4];

/** A sample is a spelling, how tightly it binds, and its value by plain JavaScript given the names. */
const named = (name, ...texts) =>
  texts.map((text) => ({ text, binding: ATOM, value: (names) => names[name] }));
const ATOMS = [
  ...named('x', 'x', 'X', 'x[i]', 'x_i', 'position'),
  ...named('v', 'v', 'v[i]', 'v_{i}'),
  ...named('p', 'p', 'pbest', 'P_best[i]'),
  ...named('g', 'g', 'gBest', 'p_g'),
  ...named('meanP', 'mean(p)'),
  ...named('w', 'w', 'ω', 'omega'),
  ...named('c1', 'c1', 'c_1', 'φp'),
  ...named('r1', 'r1', 'rp', 'r₁'),
  ...named('r3', 'r3'),
  ...named('T', 'T'),
  ...named('k', 'k'),
  ...named('half', '0.5', '.5', '5e-1'),
];

/** In a spelling, a digit after # is a slot, with the loosest binding that needs no brackets there. */
const FORMS = [
  [TERMS, (a, b) => a + b, '#1+#2', '#1 + #2', '#1 +\n#2'],
  [TERMS, (a, b) => a + b, '#1 + #2'],
  [TERMS, (a, b) => a - b, '#1-#2', '#1 − #2'],
  [FACTORS, (a, b) => a * b, '#2*#3', '#2 .* #3', '#2 · #3', '(#0)(#0)'],
  [FACTORS, (a, b) => a / (b * b + 1), '#2/(#4^2+1)', '#2 ÷ (1 + #4**2)'],
  [SIGNED, (a) => -a, '-#3'],
  [ATOM, Math.abs, 'abs(#0)', 'np.abs(#0)'],
  [ATOM, Math.sign, 'sign(#0)'],
  [ATOM, (a, b) => Math.min(a, b), 'min(#0, #0)'],
  [ATOM, (a) => Math.min(Math.max(a, -2), 3), 'clip(#0, -2, 3)', 'max(-2, min(3, #0))'],
  [CHOICE, (a, b, c) => (a < b ? c : 1), '#1 < #1 ? #0 : 1', 'where(#1 < #1, #0, 1)'],
  [CHOICE, (a, b, c) => (b >= c ? a : 2), '#1 if #1 >= #1 else 2'],
];

function combine([binding, compute, ...spellings], pick, parts) {
  let slot = 0;
  const text = spellings[pick % spellings.length].replace(/#(\d)/g, (_, loosest) => {
    const part = parts[slot++];
    return part.binding < Number(loosest) ? `(${part.text})` : part.text;
  });
  return { text, binding, value: (names) => compute(...parts.map(({ value }) => value(names))) };
}

function samples(depth) {
  const atom = fc.constantFrom(...ATOMS);
  if (depth === 0) return atom;
  const part = samples(depth - 1);
  const compound = fc
    .tuple(fc.constantFrom(...FORMS), fc.nat(11), part, part, part)
    .map(([form, pick, ...parts]) => combine(form, pick, parts));
  return fc.oneof(atom, { arbitrary: compound, weight: 5 });
}

const isNear = (a, b, scale) => Math.abs(a - b) <= 1e-12 * Math.max(1, scale);
const addsUp = ({ step, terms }) =>
  isNear(
    terms.reduce((sum, term) => sum + term, 0),
    step,
    Math.max(...terms.map(Math.abs)),
  );

it('works out random rules as JavaScript does, as typed and as shown, with terms that add up', () => {
  const shapes = fc.constantFrom(['v'], ['x'], ['v', 'v'], ['v', 'x']);
  const property = fc.property(
    shapes,
    samples(2),
    samples(3),
    samples(2),
    (targets, k, first, second) => {
      const names = { ...GIVEN, r1: UNIFORMS[0], r3: UNIFORMS[2], half: 0.5, k: 2 };
      names.k = names.k * k.value(names);
      names[targets[0]] = names.k + first.value(names);
      let text = `k = 2; k *= ${k.text}\n${targets[0]} = k + (${first.text})`;
      if (targets[1]) {
        names[targets[1]] = second.value(names) - names.v;
        text += `\n${targets[1]} = (${second.text}) - v`;
      }
      const result = workOut(text);
      const last = targets.at(-1);
      expect(result[last] + 0).toBe(names[last] + 0);
      expect(addsUp(result)).toBe(true);
      expect(isNear(workOut(shown(text)).step, result.step, Math.abs(result.step))).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});

const FRAGMENTS =
  String.raw`x x v v p g w k k r1 c2 t T i e pi 1 0 .5 , . + + - * / ^ _ = ; ( ( ) ) [ ] { } | ² ₁ ᵗ √ ∑
  (t+1) [i] _id _new += ← < ? : if else and % // # ... \ rand randn U( mean( clip( max( log sin \frac np. 𝑥 İ`.split(
    /\s+/,
  );

/** What is wrong with the way that this text is handled, if anything. */
function faultWith(text) {
  try {
    const result = workOut(text);
    shown(text);
    const isFinite = [result.step, ...result.terms].every(Number.isFinite);
    return isFinite && !addsUp(result) ? 'terms that do not add up' : undefined;
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const isInRange = error.start >= 0 && error.start <= error.end && error.end <= text.length;
    return isInRange ? undefined : 'offsets out of range';
  }
}

it.each([
  ['any characters', fc.string({ unit: 'binary', maxLength: 8 }), 500],
  ['ASCII', fc.string({ maxLength: 8 }), 500],
  [
    'pieces of rules',
    fc.string({ unit: fc.constantFrom(' ', '\n', ...FRAGMENTS), maxLength: 8 }),
    3000,
  ],
])('reads %s or refuses them with a place', (_, texts, numRuns) => {
  const starts = fc.constantFrom('', 'v = ', 'x = ', 'k = 2; v = k ', 'v = g; x = v ');
  const property = fc.property(starts, texts, (start, text) => {
    expect(faultWith(start + text)).toBeUndefined();
  });
  fc.assert(property, { seed: 2, numRuns });
});
