// Live changes as text: `20:omega:0.5:phiP:2;35:topology:ring;40:particle-3:1.2,-0.4`.

import type { Pausable } from '../../core/task.ts';
import { type ErrorPolicy, checkEach } from '../errorPolicy.ts';
import { msg, coded } from '../../locales/message.ts';
import type { Change } from '../timeline/record.ts';
import { numberToText, parseNumber, parseNumberList } from '../../core/settings/numberText.ts';
import { SettingsError } from '../../core/settings/SettingsError.ts';
import { escapeField, ITEM_SEPARATOR, unescapeField } from '../fieldText.ts';
import { formatSetting, parseSetting } from './settingText.ts';

function formatChange(change: Change): string {
  if (!('settings' in change))
    return `${change.iteration}:particle-${change.particle}:${change.position.map(numberToText).join(',')}`;
  let text = String(change.iteration);
  for (const [key, value] of Object.entries(change.settings))
    text += `:${key}:${escapeField(formatSetting(key, value))}`;
  return text;
}

/** The address is written again and again with the same list, which can be long. */
const formatted = new WeakMap<readonly Change[], string>();

export function formatChanges(changes: readonly Change[]): string {
  if (!formatted.has(changes)) formatted.set(changes, changes.map(formatChange).join(';'));
  return formatted.get(changes)!;
}

function parseChange(text: string): unknown {
  const [when, ...fields] = text.split(':');
  const iteration = parseNumber(when);
  if (iteration === undefined || fields.length === 0 || fields.length % 2 !== 0) {
    throw new SettingsError(
      msg('A change'),
      text,
      coded('unreadable-change', 'It must be written as iteration:setting:value.'),
    );
  }
  const moved = /^particle-(\d+)$/i.exec(fields[0]);
  if (moved) return { iteration, particle: Number(moved[1]), position: parseNumberList(fields[1]) };
  const settings: Record<string, unknown> = {};
  for (let k = 0; k < fields.length; k += 2) {
    const [key, value] = parseSetting(fields[k], unescapeField(fields[k + 1]));
    settings[key] = value;
  }
  return { iteration, settings };
}

/** The changes that can be read, still to be checked against the run. */
export function parseChanges(text: string, policy: ErrorPolicy): Pausable<unknown[]> {
  const items = text.split(ITEM_SEPARATOR).filter((item) => item.trim() !== '');
  return checkEach(items, policy, parseChange);
}
