import { sameValue } from '../../core/settings/declaration.ts';
import type { GivenSettings } from '../settings/all.ts';

export interface SettingsChange {
  readonly iteration: number;
  /** Live settings only. */
  readonly settings: GivenSettings;
}

export interface Placement {
  readonly iteration: number;
  readonly particle: number;
  readonly position: readonly number[];
}

/** Something done to a running swarm. It takes effect on arrival at its iteration. */
export type Change = SettingsChange | Placement;

/** A run as a value. Replaying it gives every moment of the run, to the last bit. */
export interface RunRecord {
  readonly settings: GivenSettings;
  /** In the order in which they happen. */
  readonly changes: readonly Change[];
}

export const MAX_ITERATIONS = 1e9;

/** How many of the changes come before this iteration. */
export function countBefore(changes: readonly Change[], iteration: number): number {
  let [low, high] = [0, changes.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (changes[middle].iteration < iteration) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The given settings once the first `count` changes are made. */
export function settingsAfter({ settings, changes }: RunRecord, count: number): GivenSettings {
  const given = { ...settings };
  for (const change of changes.slice(0, count)) {
    if ('settings' in change) Object.assign(given, change.settings);
  }
  return given;
}

/** The iteration on arrival at which two runs with the same start part ways. Infinity if they never do. */
export function firstDifference(one: readonly Change[], other: readonly Change[]): number {
  let shared = 0;
  while (shared < one.length && sameValue(one[shared], other[shared])) shared++;
  return Math.min(one[shared]?.iteration ?? Infinity, other[shared]?.iteration ?? Infinity);
}
