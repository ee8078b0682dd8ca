import type { CodedMessage, MessageValues } from './message.ts';
import { plainEnglish } from './plainEnglish.ts';

/** An error that a person can mend. Programs go by `code` and `values`, and `message` is English. */
export class CodedError extends Error {
  readonly code: string;
  readonly values: MessageValues;
  /** What the screen shows, in the reader's language. */
  readonly description: CodedMessage;

  constructor(description: CodedMessage, message = plainEnglish(description)) {
    super(message);
    this.code = description.code;
    this.values = description.values ?? {};
    this.description = description;
  }
}
