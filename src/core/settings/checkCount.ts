import { SettingsError } from './SettingsError.ts';

export function checkCount(what: string, count: number, most = Infinity): void {
  if (!Number.isInteger(count) || count < 0 || count > most) {
    const range = most === Infinity ? 'from 0 up' : `from 0 to ${most.toLocaleString('en-US')}`;
    throw new SettingsError(what, count, `a whole number ${range}`);
  }
}
