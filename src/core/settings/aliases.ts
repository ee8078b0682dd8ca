import { coded } from '../../locales/message.ts';
import { SettingsError } from './SettingsError.ts';

/** The names that most courses use, and the settings that they stand for. */
export const ALIASES = { w: 'omega', c1: 'phiP', c2: 'phiG' } as const;

export type Aliases = { readonly [Name in keyof typeof ALIASES]?: number };

/** The key of the setting that has this name. */
export const keyOf = (name: string): string =>
  Object.hasOwn(ALIASES, name) ? ALIASES[name as keyof Aliases] : name;

/** The key for one of the `given` names. Throws a SettingsError if its two names have different values. */
export function keyAmong(given: object, name: string): string {
  const key = keyOf(name);
  const { [name]: value, [key]: other } = given as Record<string, unknown>;
  if (key === name || other === undefined || other === value) return key;
  throw new SettingsError(
    name,
    value,
    coded('given-twice', 'It must be left out, since it is another name for {other}.', {
      other: key,
    }),
  );
}

/** The entries of `given`, without any name that is left undefined beside its other name. */
export const entriesOf = (given: object): [name: string, value: unknown][] =>
  Object.entries(given).filter(
    ([name, value], _, all) =>
      value !== undefined ||
      !all.some(([other, set]) => set !== undefined && keyOf(other) === keyOf(name)),
  );
