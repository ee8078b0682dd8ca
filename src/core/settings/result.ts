import { SettingsError } from './SettingsError.ts';

/** A value, or the refusal that prevented it. */
export type Result<Value> =
  | { readonly value: Value; readonly error?: undefined }
  | { readonly value?: undefined; readonly error: SettingsError };

/** Turns a SettingsError that `make` throws into a result. Any other error is a bug, and is thrown on. */
export function resultOf<Value>(make: () => Value): Result<Value> {
  try {
    return { value: make() };
  } catch (error) {
    if (error instanceof SettingsError) return { error };
    throw error;
  }
}
