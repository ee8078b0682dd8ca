import { coded, type Message } from '../../locales/message.ts';
import { SettingsError } from './SettingsError.ts';
import { whole } from './valueTypes.ts';

export function checkCount(key: string | Message, count: number, max = Infinity): void {
  if (Number.isInteger(count) && count >= 0 && count <= max) return;
  const requirement =
    max === Infinity
      ? coded('expected-whole-number', 'It must be a whole number from 0 up.', { min: 0 })
      : whole(0, max).requirement;
  throw new SettingsError(key, count, requirement);
}
