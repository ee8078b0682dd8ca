import { CodedError } from '../../../locales/CodedError.ts';
import { msg, withContext, type CodedMessage } from '../../../locales/message.ts';

/** Data that cannot be read. The message names the line, where one is the cause. */
export class DataError extends CodedError {
  override readonly name = 'DataError';

  constructor(reason: CodedMessage, line?: number) {
    super(
      line === undefined ? reason : withContext(reason, msg('Line {line}: {reason}', { line })),
    );
  }
}

export const quoted = (text: string): string =>
  `"${text.length > 30 ? `${text.slice(0, 30)}…` : text}"`;
