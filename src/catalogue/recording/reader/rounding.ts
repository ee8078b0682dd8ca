// How much was lost when the program printed its numbers.

import type { Pausable } from '../../../core/task.ts';

const SINGLE_PRECISION = 1.2e-7;
const DOUBLE_PRECISION = 2.3e-16;
/** Python prints a number of single precision with no more digits than this. */
const MAX_SINGLE_DIGITS = 9;
/** NumPy prints 8 decimals in one row and 9 digits in the next, so the column alone cannot vouch for more. */
const MIN_COLUMN_ERROR = 1e-7;
/** A number with more decimals is taken at its word, since a program may print in two formats. */
const MAX_SHORT_DECIMALS = 2;
const NUMBERS_BETWEEN_PAUSES = 20_000;

const HALF_UNITS = Array.from({ length: 700 }, (_, k) => Number(`5.1e${k - 351}`));

/** A little over half a unit in the place of 10 to this power. */
const halfUnit = (place: number): number => HALF_UNITS[Math.max(0, Math.min(699, place + 350))];

/** Notes the digits of each number as it is read, and then says how far off each can be. */
export class Rounding {
  private readonly places: number[] = [];
  /** The significant digits of each number; negative where it has an exponent. */
  private readonly digits: number[] = [];
  private readonly maxDigits: number[];
  private readonly finestPlace: number[];
  private isSingle = true;

  constructor(width: number) {
    this.maxDigits = Array<number>(width).fill(0);
    this.finestPlace = Array<number>(width).fill(0);
  }

  /** Numbers are noted row by row. `text` is plain, with a point for its decimal mark. */
  note(text: string, value: number): void {
    const column = this.places.length % this.maxDigits.length;
    let [digits, decimals, isPastPoint, at] = [0, 0, false, 0];
    for (; at < text.length && text[at] !== 'e' && text[at] !== 'E'; at++) {
      if (text[at] === '.') isPastPoint = true;
      else if (text[at] >= '0') {
        if (isPastPoint) decimals++;
        if (digits > 0 || text[at] !== '0') digits++;
      }
    }
    const hasExponent = at < text.length;
    // The zeros of 123450 may only fill the places of digits that were rounded away.
    for (; !isPastPoint && !hasExponent && digits > 1 && text[at - 1] === '0'; at--) {
      digits--;
      decimals--;
    }
    const place = (hasExponent ? Number(text.slice(at + 1)) : 0) - decimals;
    this.places.push(place);
    this.digits.push(hasExponent && digits > 0 ? -digits : digits);
    this.maxDigits[column] = Math.max(this.maxDigits[column], digits);
    this.finestPlace[column] = Math.min(this.finestPlace[column], place);
    if (column === 0 && Number.isFinite(value) && Math.fround(value) !== value)
      this.isSingle = false;
  }

  get precision(): number {
    const mayBeSingle = this.isSingle || this.maxDigits[0] <= MAX_SINGLE_DIGITS;
    return mayBeSingle ? SINGLE_PRECISION : DOUBLE_PRECISION;
  }

  /** The error of each number, in the order in which they were noted. */
  *errors(numbers: readonly number[]): Pausable<Float64Array> {
    const errors = new Float64Array(numbers.length);
    for (let from = 0; from < numbers.length; from += NUMBERS_BETWEEN_PAUSES) {
      const to = Math.min(numbers.length, from + NUMBERS_BETWEEN_PAUSES);
      for (let k = from; k < to; k++) errors[k] = this.errorOf(k, Math.abs(numbers[k]));
      yield;
    }
    return errors;
  }

  private errorOf(k: number, size: number): number {
    const [place, digits, column] = [this.places[k], this.digits[k], k % this.maxDigits.length];
    // A short number such as 5.0 has only lost its zeros, as the rest of its column shows.
    const byDigits = digits > 0 ? halfUnit(place + digits - this.maxDigits[column]) : 0;
    const byColumn = Math.max(halfUnit(this.finestPlace[column]), byDigits, MIN_COLUMN_ERROR);
    const isShort = digits >= 0 && place >= -MAX_SHORT_DECIMALS;
    const printed = isShort ? Math.min(halfUnit(place), byColumn) : halfUnit(place);
    return printed + 2 * this.precision * size;
  }
}
