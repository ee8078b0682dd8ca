import { CodedError } from '../../locales/CodedError.ts';

/** A file that cannot be used. The message names the cause. */
export class FileError extends CodedError {
  override readonly name = 'FileError';
}
