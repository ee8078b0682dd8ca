import { checkCount } from '../core/settings/checkCount.ts';
import { algorithmById } from '../catalogue/algorithms/list.ts';
import { MAX_ITERATIONS, type Change } from './timeline/record.ts';
import { isLive, type GivenSettings, type Settings } from './settings/all.ts';
import { checkValue } from '../core/settings/declaration.ts';
import { followLiveChanges, resolveSettings, salvageSettings } from './settings/resolve.ts';
import { SettingsError } from '../core/settings/SettingsError.ts';
import { isCoordinate } from '../core/settings/valueTypes.ts';
import { pageSettings, type PageSettings } from './pageSettings.ts';
import { allSettings, splitSettings, type ParsedScene } from './scene.ts';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Runs `check`. If it throws a SettingsError, notes the message and returns false. */
export function passes(errors: string[], check: () => void): boolean {
  try {
    check();
    return true;
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    errors.push(error.message);
    return false;
  }
}

/** The page settings that point at a particle or a coordinate which this run does not have. */
export function outOfRange(page: Partial<PageSettings>, run: Settings): SettingsError[] {
  const { inspect, axes } = page;
  const errors: SettingsError[] = [];
  if (typeof inspect === 'number' && inspect >= run.particles) {
    errors.push(new SettingsError('inspect', inspect, `a particle from 0 to ${run.particles - 1}`));
  }
  if (axes?.some((d) => d > Math.max(2, run.dimensions))) {
    errors.push(new SettingsError('axes', axes, pageSettings.axes.type.allowed));
  }
  return errors;
}

function checkChange(
  change: unknown,
  earliest: number,
  start: Settings,
  follow: (change: GivenSettings) => GivenSettings,
): Change {
  if (!isRecord(change)) throw new SettingsError('changes', change, 'a list of changes');
  const { iteration, settings, particle, position } = change;
  checkCount('The iteration of a change', iteration as number, MAX_ITERATIONS);
  const at = iteration as number;
  if (at < earliest)
    throw new SettingsError('The iteration of a change', at, `${earliest} or later`);
  if (isRecord(settings)) {
    for (const [key, value] of Object.entries(settings)) {
      checkValue(allSettings, key, value);
      if (!isLive(key)) throw new SettingsError(key, value, 'the same throughout a run');
    }
    return { iteration: at, settings: follow({ ...settings }) };
  }
  const { particles, dimensions, algorithm } = start;
  if (algorithmById(algorithm).solves)
    throw new SettingsError('A moved particle', particle, 'left out with this kind of problem');
  checkCount('The particle of a change', particle as number, particles - 1);
  if (!Array.isArray(position) || position.length !== dimensions || !position.every(isCoordinate)) {
    throw new SettingsError('The position of a moved particle', position, `${dimensions} numbers`);
  }
  return { iteration: at, particle: particle as number, position };
}

/** The one gate for scenes from outside. It keeps whatever is valid and reports the rest. */
export function checkScene(
  settings: Record<string, unknown>,
  changes: readonly unknown[],
): ParsedScene {
  const errors: string[] = [];
  const valid = Object.entries(settings).filter(([key, value]) =>
    passes(errors, () => checkValue(allSettings, key, value)),
  );
  const wanted = splitSettings(Object.fromEntries(valid));
  const salvaged = salvageSettings(wanted.run);
  const start = resolveSettings(salvaged.given);
  const pageErrors = outOfRange(wanted.page, start);
  errors.push(...[...salvaged.errors, ...pageErrors].map(({ message }) => message));
  const page = Object.fromEntries(
    Object.entries(wanted.page).filter(([key]) => !pageErrors.some((fault) => fault.key === key)),
  );

  const kept: Change[] = [];
  const follow = followLiveChanges(salvaged.given);
  for (const unchecked of changes) {
    passes(errors, () => {
      const change = checkChange(unchecked, kept.at(-1)?.iteration ?? 0, start, follow);
      // A change of nothing could not be written in a link.
      if ('particle' in change || Object.keys(change.settings).length > 0) kept.push(change);
    });
  }
  return { scene: { run: { settings: salvaged.given, changes: kept }, page }, errors };
}
