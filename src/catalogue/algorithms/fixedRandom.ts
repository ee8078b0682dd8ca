// Random numbers that an exercise gives, for the algorithms that can be worked by hand.

import { setting } from '../../core/settings/declaration.ts';
import { numberToText, parseNumberList } from '../../core/settings/numberText.ts';
import { optional } from '../../core/settings/valueTypes.ts';
import { coded, msg } from '../../locales/message.ts';

const MAX_COUNT = 10_000;

export const fixedRandom = setting({
  label: msg('Given random numbers'),
  help: msg(
    'Numbers that are used in turn in place of rp, rg, rp, rg…, and then again from the first. Two numbers make rp and rg constant.',
  ),
  type: optional<readonly number[]>(
    {
      kind: 'list',
      requirement: coded('expected-numbers', 'It must be a list of numbers.', { max: MAX_COUNT }),
      accepts: (value) =>
        Array.isArray(value) &&
        value.length > 0 &&
        value.length <= MAX_COUNT &&
        Array.from(value).every((r) => typeof r === 'number' && r >= 0 && r <= 1),
      parse: parseNumberList,
      format: (value) => value.map(numberToText).join(','),
    },
    msg('It must be a list of up to {max, number} numbers from 0 to 1, or off.'),
  ),
  default: null,
  live: false,
});

/** Which of the given numbers comes next. It is the algorithm's memory, or a part of it. */
export interface NextNumber {
  index: number;
}

/** Hands out the numbers one after another, and then again from the first. */
export const inTurn = (numbers: readonly number[], next: NextNumber) => (): number => {
  const number = numbers[next.index];
  next.index = (next.index + 1) % numbers.length;
  return number;
};
