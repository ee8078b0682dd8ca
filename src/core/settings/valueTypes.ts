import { plainEnglish } from '../../locales/plainEnglish.ts';
import { type Message, type CodedMessage, coded, msg } from '../../locales/message.ts';
import { once } from '../once.ts';
import { keyOf } from './aliases.ts';
import { numberToText, parseCount, parseNumber, parseNumberList } from './numberText.ts';

/** One number for all dimensions, or one for each. */
export type PerDimension = number | readonly number[];

export interface Option<Id extends string = string> {
  readonly id: Id;
  readonly name: Message;
  readonly summary?: Message;
  readonly group?: Message;
}

/** How a kind of value is checked, and how it is written in links, attributes and fields. */
export interface ValueType<T> {
  readonly kind: 'number' | 'list' | 'choice' | 'choices' | 'switch' | 'text';
  /** What is accepted, as a sentence that begins "It must be". */
  readonly requirement: CodedMessage;
  readonly options?: readonly Option[];
  accepts(value: unknown): boolean;
  /** Gives undefined for text that is no such value. The result still has to be accepted. */
  parse(text: string): T | undefined;
  format(value: T): string;
}

const isWithin = (value: unknown, min: number, max: number): value is number =>
  typeof value === 'number' && value >= min && value <= max;

/** A bound as people write it: −10, 1e-13, 1e100. */
const boundText = (bound: number): string => numberToText(bound).replace(/^-/, '−');

/** Any finite number, or one from `min` to `max`. */
export function real(min = -Number.MAX_VALUE, max = Number.MAX_VALUE): ValueType<number> {
  const bounds = { min, max, from: boundText(min), to: boundText(max) };
  const requirement =
    max < Number.MAX_VALUE
      ? coded('expected-number', 'It must be a number from {from} to {to}.', bounds)
      : min === Number.MIN_VALUE
        ? coded('expected-number', 'It must be a number above 0.', bounds)
        : min > -Number.MAX_VALUE
          ? coded('expected-number', 'It must be a number from {from} up.', bounds)
          : coded('expected-number', 'It must be a finite number.', bounds);
  const accepts = (value: unknown): boolean => isWithin(value, min, max);
  return { kind: 'number', requirement, accepts, parse: parseNumber, format: numberToText };
}

export function whole(min: number, max: number): ValueType<number> {
  return {
    kind: 'number',
    requirement: coded(
      'expected-whole-number',
      'It must be a whole number from {min, number} to {max, number}.',
      { min, max },
    ),
    accepts: (value) => isWithin(value, min, max) && Number.isInteger(value),
    parse: parseCount,
    format: String,
  };
}

/** Coordinates up to this size can be squared and summed without overflow. */
const MAX_COORDINATE = 1e100;
export const isCoordinate = (value: unknown): value is number =>
  isWithin(value, -MAX_COORDINATE, MAX_COORDINATE);

export const perDimension: ValueType<PerDimension> = {
  kind: 'list',
  requirement: coded(
    'expected-coordinates',
    'It must be a number within ±1e100, or one for each dimension.',
  ),
  accepts: (value) =>
    Array.isArray(value)
      ? value.length > 0 && Array.from(value).every(isCoordinate)
      : isCoordinate(value),
  parse(text) {
    const list = parseNumberList(text);
    return list?.length === 1 ? list[0] : list;
  },
  format: (value) => [value].flat().map(numberToText).join(','),
};

/** Reduces `Von Neumann`, `von_neumann` and `vonNeumann` to one spelling. */
export const foldName = (text: string): string => text.toLowerCase().replace(/[\s_.-]/g, '');

export function choice<const Id extends string>(options: readonly Option<Id>[]): ValueType<Id> {
  // The first of two equal spellings wins.
  const idsBy = (spell: (option: Option<Id>) => string): (() => Map<string, Id>) =>
    once(() => new Map(options.toReversed().map((option) => [foldName(spell(option)), option.id])));
  const [byId, byName] = [idsBy(({ id }) => id), idsBy(({ name }) => plainEnglish(name))];
  return {
    kind: 'choice',
    options,
    requirement: coded('expected-option', 'It must be one of {options}.', {
      options: options.map(({ id }) => id).join(', '),
    }),
    accepts: (value) => options.some(({ id }) => id === value),
    // Ids come first, since one option's name may spell another's id.
    parse: (text) => byId().get(foldName(keyOf(text))) ?? byName().get(foldName(text)),
    format: (value) => value,
  };
}

export function choices<const Id extends string>(
  options: readonly Option<Id>[],
): ValueType<readonly Id[]> {
  const item = choice(options);
  return {
    kind: 'choices',
    options,
    requirement: coded(
      'expected-options',
      'It must be none, or a list from {options}.',
      item.requirement.values,
    ),
    accepts: (value) => Array.isArray(value) && [...new Set(value)].every(item.accepts),
    parse(text) {
      const names = [...new Set(text.split(','))].filter(
        (name) => !['', 'none'].includes(foldName(name)),
      );
      const ids = names.map(item.parse);
      return ids.every((id) => id !== undefined) ? ids : undefined;
    },
    format: (value) => value.join(',') || 'none',
  };
}

export const onOff: ValueType<boolean> = {
  kind: 'switch',
  requirement: coded('expected-boolean', 'It must be true or false.'),
  accepts: (value) => typeof value === 'boolean',
  parse(text) {
    // A bare attribute, as in <pso-lab autoplay>, arrives as empty text.
    if (['', 'true', '1', 'yes', 'on'].includes(foldName(text))) return true;
    return ['false', '0', 'no', 'off'].includes(foldName(text)) ? false : undefined;
  },
  format: String,
};

export function shortText(max: number): ValueType<string> {
  return {
    kind: 'text',
    requirement: coded('expected-text', 'It must be text of at most {max, number} characters.', {
      max,
    }),
    accepts: (value) => typeof value === 'string' && value.length <= max,
    parse: (text) => text,
    format: (value) => value,
  };
}

/** The same type, with its requirement in other words. The code and the values stay. */
export const reworded = <T>(type: ValueType<T>, { id }: Message): ValueType<T> => ({
  ...type,
  requirement: { ...type.requirement, id },
});

/**
 * Adds one word that stands for a special value, such as `off` for null. `sentence` is the whole
 * new requirement, which can use the values of the old one.
 */
export function orWord<T, const Special extends string | null>(
  type: ValueType<T>,
  word: string,
  special: Special,
  sentence: Message,
): ValueType<T | Special> {
  const spellings = special === null ? [word, '', 'null'] : [word];
  return {
    ...reworded(type, sentence),
    accepts: (value) => value === special || type.accepts(value),
    parse: (text) => (spellings.includes(text.trim().toLowerCase()) ? special : type.parse(text)),
    format: (value) => (value === special ? word : type.format(value as T)),
  };
}

export const optional = <T>(type: ValueType<T>, sentence: Message): ValueType<T | null> =>
  orWord(type, 'off', null, sentence);

export const optionalReal = (): ValueType<number | null> =>
  optional(real(), msg('It must be a finite number, or off.'));

export const optionalLength = (): ValueType<number | null> =>
  optional(real(Number.MIN_VALUE), msg('It must be a number above 0, or off.'));

export const optionalWhole = (min: number, max: number): ValueType<number | null> =>
  optional(
    whole(min, max),
    msg('It must be a whole number from {min, number} to {max, number}, or off.'),
  );

export const optionalText = (max: number): ValueType<string | null> =>
  optional(shortText(max), msg('It must be text of at most {max, number} characters, or off.'));
