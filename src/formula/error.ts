/** Offsets into the text as it was typed. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What is wrong with a formula, in words for a student, and where. */
export class FormulaError extends Error {
  override readonly name = 'FormulaError';
  readonly start: number;
  readonly end: number;

  constructor(message: string, start: number, end: number) {
    super(message);
    this.start = start;
    this.end = end;
  }
}

export function refuse(message: string, first: Span, last: Span = first): never {
  throw new FormulaError(message, first.start, last.end);
}

export const between = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });
