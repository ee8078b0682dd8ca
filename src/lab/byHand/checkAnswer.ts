import { clamp } from '../../core/math/vectors.ts';
import { parseNumber } from '../../core/settings/numberText.ts';
import { slipsIn, type Exercise, type SlipKind } from './slips.ts';

export type Quantity = 'velocity' | 'position';

export type Verdict =
  | 'right'
  | 'notANumber'
  | 'tooRough'
  | 'wrong'
  | 'wrongSign'
  | 'capForgotten'
  | 'wallForgotten'
  | 'oldVelocityAdded'
  | 'velocitySubtracted'
  | SlipKind;

/** How many decimals of a drawn random number the student is shown. */
export const RANDOM_DECIMALS = 4;
/** Where the numbers are large, an answer may be as rough as this share of the largest. */
const MAX_ROUNDING = 0.02;

/** What one in the last typed digit is worth: 0.01 for 8.94, and 100 for 1.2e3. */
function unitOf(text: string): number {
  const [, decimals = '', exponent = '0'] = /(?:[.,](\d*))?(?:e(.+))?$/i.exec(
    text.normalize('NFKC').trim(),
  )!;
  return 10 ** (parseNumber(exponent)! - decimals.length);
}

/** The values that could be typed, each with its verdict. The right ones come first. */
function candidates(exercise: Exercise, quantity: Quantity): [Verdict, number][] {
  const { move, coordinate: d } = exercise;
  const x = move.position[d];
  const [steered, capped] = [move.steered[d], move.capped[d]];
  const cap = steered === capped ? Infinity : Math.abs(capped);
  const start = quantity === 'position' ? x : 0;
  const slips = slipsIn(exercise).flatMap(({ kind, velocity }) =>
    [velocity, clamp(velocity, -cap, cap)].map((v): [Verdict, number] => [kind, start + v]),
  );
  // Books differ on whether the new velocity is written down before a wall acts on it, or after.
  if (quantity === 'velocity')
    return [
      ['right', capped],
      ['right', move.newVelocity[d]],
      ['capForgotten', steered],
      ...slips,
      ['wrongSign', -capped],
    ];
  return [
    ['right', move.newPosition[d]],
    ['wallForgotten', move.aim[d]],
    ['capForgotten', x + steered],
    ...slips,
    ['oldVelocityAdded', x + move.velocity[d]],
    ['velocitySubtracted', x - capped],
    ['wrongSign', -move.newPosition[d]],
  ];
}

/**
 * Judges a typed new velocity or position. `shownUnit` is the last digit of the numbers in the
 * table, from which the student has worked.
 */
export function checkAnswer(
  exercise: Exercise,
  quantity: Quantity,
  text: string,
  shownUnit: number,
): Verdict {
  const typed = parseNumber(text);
  if (typed === undefined) return 'notANumber';
  const { now, move, coordinate: d } = exercise;
  const terms = now.terms.map(({ id }) => move.trace[d]?.[id] ?? 0);
  const size = Math.max(...[move.steered[d], ...terms].map(Math.abs));
  const typedUnit = unitOf(text);
  // A student may work with one decimal fewer than the table shows.
  const roughUnit = 10 * shownUnit;
  const unit = Math.min(typedUnit, Math.max(roughUnit, MAX_ROUNDING * size));
  // Each of x, v, p and g may be half a unit off, and is multiplied by its coefficient.
  const { omega, phiP, phiG } = move.coefficients ?? now.settings;
  const gain = (1 + Math.abs(omega)) / 2 + Math.abs(phiP) + Math.abs(phiG);
  const carried = gain * clamp(typedUnit, shownUnit, roughUnit);

  const x = move.position[d];
  const reach =
    Math.abs(phiP * (move.ownBest.position[d] - x)) +
    Math.abs(phiG * (move.guideBest.position[d] - x));
  const fromRandom = now.settings.fixedRandom ? 0 : (reach * 10 ** -RANDOM_DECIMALS) / 2;

  const errors = candidates(exercise, quantity).map(([verdict, value]) => ({
    verdict,
    error: Math.abs(typed - value),
  }));
  const tolerance = unit + carried + fromRandom;
  // An answer that may be right is never called a slip.
  const rightWithin = (most: number): boolean =>
    errors.some(({ verdict, error }) => verdict === 'right' && error <= most);
  if (rightWithin(tolerance)) return 'right';
  if (rightWithin(typedUnit / 2)) return 'tooRough';
  const nearest = Math.min(...errors.map(({ error }) => error));
  // Slips that give the same number differ only by rounding errors, and the first is the likeliest.
  const slip = errors.find(({ error }) => error <= nearest + shownUnit / 100)!;
  return nearest <= tolerance ? slip.verdict : 'wrong';
}
