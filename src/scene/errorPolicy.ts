// The checks of a scene are the same for every way in. Only what happens to an error differs.

import { resultOf } from '../core/settings/result.ts';
import type { SettingsError } from '../core/settings/SettingsError.ts';
import type { Pausable } from '../core/task.ts';
import { coded, type CodedMessage } from '../locales/message.ts';

export interface ErrorPolicy {
  /** If it returns, the check goes on without the part that caused the error. */
  report(error: SettingsError): void;
  /** Whether to leave the rest of a long list unread. */
  readonly hasGivenUp?: boolean;
}

/** For `set` and for files, which are taken whole or not at all. */
export const THROW_ERRORS: ErrorPolicy = {
  report(error) {
    throw error;
  },
};

/** For settings that the lab has combined itself, of which it wants whatever fits. */
export const IGNORE_ERRORS: ErrorPolicy = { report() {} };

/** A link can hold half a million errors, and describing them all would take seconds. */
export const MAX_ERRORS = 5000;

/** For links, attributes and props, of which the valid part is used and the rest is reported. */
export class ErrorList implements ErrorPolicy {
  private readonly found: CodedMessage[] = [];

  get hasGivenUp(): boolean {
    return this.found.length >= MAX_ERRORS;
  }

  get messages(): CodedMessage[] {
    if (!this.hasGivenUp) return this.found;
    return [
      coded(
        'too-many-errors',
        'There are {max, number} errors or more, so some settings or changes may not have been read.',
        { max: MAX_ERRORS },
      ),
      ...this.found,
    ];
  }

  report({ description }: Pick<SettingsError, 'description'>): void {
    this.found.push(description);
  }
}

/** The results of `check` for the items that pass it. The policy hears of the others. */
export function* checkEach<Item, Checked>(
  items: readonly Item[],
  policy: ErrorPolicy,
  check: (item: Item) => Checked,
): Pausable<Checked[]> {
  const passed: Checked[] = [];
  for (const item of items) {
    const { value, error } = resultOf(() => check(item));
    if (!error) passed.push(value);
    else {
      policy.report(error);
      if (policy.hasGivenUp) break;
    }
    yield;
  }
  return passed;
}
