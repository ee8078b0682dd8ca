import { SettingsError } from '../../core/settings/SettingsError.ts';

/** The result, or the message of the SettingsError that prevented it. */
export function attempt<Result extends object>(make: () => Result): Result | string {
  try {
    return make();
  } catch (error) {
    if (error instanceof SettingsError) return error.message;
    throw error;
  }
}
