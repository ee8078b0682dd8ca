import { plainEnglish } from '../../locales/plainEnglish.ts';
import type { Message } from '../../locales/message.ts';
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
  /** What is accepted, as a phrase that follows "must be". */
  readonly allowed: string;
  readonly options?: readonly Option[];
  accepts(value: unknown): boolean;
  /** Gives undefined for text that is no such value. The result still has to be accepted. */
  parse(text: string): T | undefined;
  format(value: T): string;
}

const grouped = (count: number): string => count.toLocaleString('en-US');
const isWithin = (value: unknown, min: number, max: number): value is number =>
  typeof value === 'number' && value >= min && value <= max;

export function real(
  allowed = 'a finite number',
  min = -Number.MAX_VALUE,
  max = Number.MAX_VALUE,
): ValueType<number> {
  const accepts = (value: unknown): boolean => isWithin(value, min, max);
  return { kind: 'number', allowed, accepts, parse: parseNumber, format: numberToText };
}

export function whole(min: number, max: number, allowed?: string): ValueType<number> {
  return {
    kind: 'number',
    allowed: allowed ?? `a whole number from ${grouped(min)} to ${grouped(max)}`,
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
  allowed: 'a number within ±1e100, or one for each dimension',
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
  return {
    kind: 'choice',
    options,
    allowed: `one of ${options.map(({ id }) => id).join(', ')}`,
    accepts: (value) => options.some(({ id }) => id === value),
    // Ids come first, since one option's name may spell another's id.
    parse: (text) =>
      (
        options.find(({ id }) => foldName(id) === foldName(text)) ??
        options.find(({ name }) => foldName(plainEnglish(name)) === foldName(text))
      )?.id,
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
    allowed: `none, or a list from ${options.map(({ id }) => id).join(', ')}`,
    accepts: (value) => Array.isArray(value) && value.every(item.accepts),
    parse(text) {
      const names = text.split(',').filter((name) => !['', 'none'].includes(foldName(name)));
      const ids = names.map(item.parse);
      return ids.every((id) => id !== undefined) ? ids : undefined;
    },
    format: (value) => value.join(',') || 'none',
  };
}

export const onOff: ValueType<boolean> = {
  kind: 'switch',
  allowed: 'true or false',
  accepts: (value) => typeof value === 'boolean',
  parse(text) {
    // A bare attribute, as in <pso-lab autoplay>, arrives as empty text.
    if (['', 'true', '1', 'yes', 'on'].includes(foldName(text))) return true;
    return ['false', '0', 'no', 'off'].includes(foldName(text)) ? false : undefined;
  },
  format: String,
};

export function shortText(longest: number): ValueType<string> {
  return {
    kind: 'text',
    allowed: `text of at most ${grouped(longest)} characters`,
    accepts: (value) => typeof value === 'string' && value.length <= longest,
    parse: (text) => text,
    format: (value) => value,
  };
}

/** Adds one word that stands for a special value, such as `off` for null. */
export function orWord<T, const Special extends string | null>(
  type: ValueType<T>,
  word: string,
  special: Special,
): ValueType<T | Special> {
  const spellings = special === null ? [word, '', 'null'] : [word];
  return {
    ...type,
    allowed: `${type.allowed}, or ${word}`,
    accepts: (value) => value === special || type.accepts(value),
    parse: (text) => (spellings.includes(text.trim().toLowerCase()) ? special : type.parse(text)),
    format: (value) => (value === special ? word : type.format(value as T)),
  };
}

export const optional = <T>(type: ValueType<T>): ValueType<T | null> => orWord(type, 'off', null);
