import { expect, test } from 'vitest';
import { Random, seedState } from '../../../src/core/math/random.ts';
import { finish } from '../../../src/core/task.ts';
import { checkAnswer } from '../../../src/lab/byHand/checkAnswer.ts';
import { Tabulator } from '../../../src/lab/byHand/Tabulator.ts';
import { Run } from '../../../src/scene/timeline/Run.ts';

const tabulate = (settings, last) =>
  finish(new Tabulator(new Run({ settings, changes: [] }), 50).between(1, last));

function checker(settings, iteration, particle) {
  const all = tabulate(settings, iteration);
  const now = all.at(-1);
  const exercise = { now, before: all.at(-2), move: now.moves[particle], coordinate: 0 };
  return (quantity, text) => checkAnswer(exercise, quantity, text, 0.001);
}

// f is x². The bests 3, 2 and 6 make g = 2. Particle 0 moves by 1 − 0.4 − 3 to 1.6, which is a new best.
const EXERCISE = {
  problem: 'sphere',
  startPositions: [[4], [2], [7]],
  startVelocities: [[2], [1], [-3]],
  startBests: [[3], [2], [6]],
  w: 0.5,
  c1: 2,
  c2: 2,
  fixedRandom: [0.2, 0.75],
  update: 'sync',
};

// Particle 2 has the terms 0.5 · −3 = −1.5, 2 · 0.2 · (6 − 7) = −0.4 and 2 · 0.75 · (2 − 7) = −7.5.
test.each([
  ['-9.4', 'right'],
  ['−9,40', 'right'],
  ['-94e-1', 'right'],
  ['-9', 'tooRough'],
  ['-7.9', 'inertiaLeftOut'],
  ['-10.9', 'inertiaUnweighted'],
  ['-5.0', 'randomSwapped'],
  ['6.4', 'reversed'],
  ['5.6', 'reversed'],
  ['-8.60', 'reversed'],
  ['-9.00', 'ownLeftOut'],
  ['-1.9', 'socialLeftOut'],
  ['-10.00', 'earlyGuide'],
  ['-3.4', 'wrongGoal'],
  ['9.4', 'wrongSign'],
  ['-9.7', 'wrong'],
  ['nine', 'notANumber'],
])('a new velocity of %s is %s', (text, verdict) => {
  expect(checker(EXERCISE, 1, 2)('velocity', text)).toBe(verdict);
});

test.each([
  ['-2.4', 'right'],
  ['-0.9', 'inertiaLeftOut'],
  ['4.0', 'oldVelocityAdded'],
  ['16.4', 'velocitySubtracted'],
])('a new position of %s is %s', (text, verdict) => {
  expect(checker(EXERCISE, 1, 2)('position', text)).toBe(verdict);
});

test('a best that is out of date is named', () => {
  // In iteration 2, particle 2 has x = p = −2.4 and v = −9.4, and g is 1.6: −4.7 + 0 + 6.
  const check = checker(EXERCISE, 2, 2);
  expect(check('velocity', '1.3')).toBe('right');
  expect(check('velocity', '1.9')).toBe('staleGuide');
  expect(check('velocity', '4.66')).toBe('staleOwnBest');
  // With bests updated at once, particle 1 is pulled to 1.6 and goes to 1.9, so g stays at 1.6.
  const atOnce = checker({ ...EXERCISE, update: 'async' }, 1, 2);
  expect(atOnce('velocity', '-10.0')).toBe('right');
  expect(atOnce('velocity', '-9.4')).toBe('guideNotYetUpdated');
});

test('a forgotten cap or wall is named, and the velocity may be given before or after the wall', () => {
  const capped = checker({ ...EXERCISE, vmaxLength: 4 }, 1, 2);
  expect(['-4', '-9.4'].map((v) => capped('velocity', v))).toEqual(['right', 'capForgotten']);
  expect(['3', '-2.4'].map((x) => capped('position', x))).toEqual(['right', 'capForgotten']);
  const walled = checker({ ...EXERCISE, lower: -1, upper: 9 }, 1, 2);
  expect(['-1', '-2.4'].map((x) => walled('position', x))).toEqual(['right', 'wallForgotten']);
  expect(['-9.4', '0'].map((v) => walled('velocity', v))).toEqual(['right', 'right']);
});

test.each([2, 3, 4])('working from the table with %i decimals is always right', (decimals) => {
  const random = new Random(seedState(decimals));
  const round = (x) => Number(x.toFixed(decimals));
  let checked = 0;
  for (let seed = 1; seed <= 30; seed++) {
    const [w, c1, c2] = [1, 2, 2].map((most) => Number((most * random.next()).toFixed(2)));
    const settings = { problem: 'rastrigin', particles: 4, walls: 'none', seed, w, c1, c2 };
    for (const now of tabulate(settings, 3)) {
      for (const move of now.moves) {
        const [x, v, p, g] = [
          move.position,
          move.velocity,
          move.ownBest.position,
          move.guideBest.position,
        ].map((point) => round(Number(point[1].toFixed(3))));
        const [r1, r2] = [move.trace[1].r_p, move.trace[1].r_g].map((r) => Number(r.toFixed(4)));
        const step = round(w * v) + round(c1 * r1 * (p - x)) + round(c2 * r2 * (g - x));
        const check = (quantity, value) =>
          checkAnswer({ now, move, coordinate: 1 }, quantity, value.toFixed(decimals), 0.001);
        expect([check('velocity', step), check('position', x + step)]).toEqual(['right', 'right']);
        expect(check('velocity', step + 0.2)).not.toBe('right');
        checked++;
      }
    }
  }
  expect(checked).toBe(360);
});
