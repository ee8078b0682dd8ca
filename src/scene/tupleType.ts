import type { CodedMessage } from '../locales/message.ts';
import { numberToText, parseNumberList } from '../core/settings/numberText.ts';
import type { ValueType } from '../core/settings/valueTypes.ts';

/** A fixed number of finite numbers. */
export function tuple<T extends readonly number[]>(
  length: T['length'],
  requirement: CodedMessage,
  isValid: (value: T) => boolean,
): ValueType<T> {
  return {
    kind: 'list',
    requirement,
    accepts: (value) =>
      Array.isArray(value) &&
      value.length === length &&
      Array.from(value).every(Number.isFinite) &&
      isValid(value as unknown as T),
    parse: (text) => parseNumberList(text) as T | undefined,
    format: (value) => value.map(numberToText).join(','),
  };
}

export const spans = (low: number, high: number): boolean =>
  high - low > 1e-120 && high - low < 1e120;
