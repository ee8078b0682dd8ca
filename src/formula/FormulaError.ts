import { CodedError } from '../locales/CodedError.ts';
import type { CodedMessage } from '../locales/message.ts';

/** Offsets into the text as it was typed. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What is wrong with a formula, in words for a student, and where. */
export class FormulaError extends CodedError {
  override readonly name = 'FormulaError';
  readonly start: number;
  readonly end: number;

  constructor(description: CodedMessage, start: number, end: number) {
    super(description);
    this.start = start;
    this.end = end;
  }
}

/** Throws a FormulaError that marks the text from `first` to `last`. */
export function refuse(description: CodedMessage, first: Span, last: Span = first): never {
  throw new FormulaError(description, first.start, last.end);
}

export const between = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });
