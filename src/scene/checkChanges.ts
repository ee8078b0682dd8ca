import { type Pausable, finish } from '../core/task.ts';
import { algorithmById } from '../catalogue/algorithms/list.ts';
import { keyAmong } from '../core/settings/aliases.ts';
import { checkCount } from '../core/settings/checkCount.ts';
import { checkValue, frozenCopy } from '../core/settings/declaration.ts';
import { SettingsError } from '../core/settings/SettingsError.ts';
import { isCoordinate } from '../core/settings/valueTypes.ts';
import { coded, msg } from '../locales/message.ts';
import { isRecord } from './checkSettings.ts';
import { checkEach, type ErrorPolicy } from './errorPolicy.ts';
import { allSettings } from './allSettings.ts';
import { isLive, type GivenSettings, type Settings } from './settings/all.ts';
import { followLiveChanges, resolveSettings } from './settings/resolve.ts';
import { MAX_ITERATIONS, type Change, type Placement } from './timeline/record.ts';

const EXPECTED_CHANGES = coded('expected-changes', 'It must be a list of changes.');
const ITERATION = msg('The iteration of a change');

function checkIteration(iteration: number, min: number): number {
  checkCount(ITERATION, iteration, MAX_ITERATIONS);
  if (iteration >= min) return iteration;
  throw new SettingsError(
    ITERATION,
    iteration,
    coded('changes-out-of-order', 'It must be {min} or later.', { min }),
  );
}

function checkLiveSettings(settings: Record<string, unknown>): GivenSettings {
  const copy: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(settings)) {
    checkValue(allSettings, name, value);
    const key = keyAmong(settings, name);
    if (!isLive(key))
      throw new SettingsError(
        key,
        value,
        coded('not-live', 'It must be the same throughout a run.'),
      );
    copy[key] = frozenCopy(value);
  }
  return copy;
}

function checkPlacement(
  { particle, position }: Record<string, unknown>,
  { particles, dimensions, algorithm }: Settings,
): Omit<Placement, 'iteration'> {
  if (algorithmById(algorithm).solves) {
    const requirement = coded(
      'cannot-move-particles',
      'It must be left out with this kind of problem.',
    );
    throw new SettingsError(msg('A moved particle'), particle, requirement);
  }
  checkCount(msg('The particle of a change'), particle as number, particles - 1);
  const copy: unknown[] =
    Array.isArray(position) && position.length === dimensions ? [...position] : [];
  if (copy.length === 0 || !copy.every(isCoordinate)) {
    const requirement = coded('expected-position', 'It must be {dimensions} numbers.', {
      dimensions,
    });
    throw new SettingsError(msg('The position of a moved particle'), position, requirement);
  }
  return { particle: particle as number, position: copy };
}

/**
 * A function that takes the changes of a run with these valid settings, one by one. It gives a copy,
 * or null for a change of nothing, which could not be written in a link, or throws a SettingsError.
 */
export function changeChecker(given: GivenSettings): (change: unknown) => Change | null {
  const start = resolveSettings(given);
  const follow = followLiveChanges(given);
  let latest = 0;
  return (change) => {
    if (!isRecord(change)) throw new SettingsError('changes', change, EXPECTED_CHANGES);
    const iteration = checkIteration(change.iteration as number, latest);
    const copy: Change = isRecord(change.settings)
      ? { iteration, settings: follow(checkLiveSettings(change.settings)) }
      : { iteration, ...checkPlacement(change, start) };
    if ('settings' in copy && Object.keys(copy.settings).length === 0) return null;
    latest = iteration;
    return copy;
  };
}

/** Copies of the changes that can be made to a run with these valid settings. */
export function* checkChangesInSlices(
  changes: unknown,
  policy: ErrorPolicy,
  given: GivenSettings,
): Pausable<Change[]> {
  if (!Array.isArray(changes)) {
    policy.report(new SettingsError('changes', changes, EXPECTED_CHANGES));
    return [];
  }
  if (changes.length === 0) return [];
  const checked = yield* checkEach(changes, policy, changeChecker(given));
  return checked.filter((change) => change !== null);
}

export const checkChanges = (
  changes: unknown,
  policy: ErrorPolicy,
  given: GivenSettings,
): Change[] => finish(checkChangesInSlices(changes, policy, given));
