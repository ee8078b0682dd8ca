import { plainEnglish } from '../../locales/plainEnglish.ts';
import { algorithmById } from '../../catalogue/algorithms/list.ts';
import { algorithmOptions } from '../../catalogue/algorithms/options.ts';
import type { ProblemDefinition } from '../../core/problem.ts';
import { problemFor } from '../../catalogue/problems/problemFor.ts';
import { engineSettings, type GivenSettings, type SettingKey, type Settings } from './all.ts';
import { checkParts, partsOf, whyUnused } from './applicability.ts';
import { checkGeometry } from './checkGeometry.ts';
import { checkValue, defaultsOf, sameValue } from '../../core/settings/declaration.ts';
import { SettingsError } from '../../core/settings/SettingsError.ts';

/** A copy that the caller cannot alter afterwards. Undefined means "left out". */
function checkedCopy(given: GivenSettings): GivenSettings {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new SettingsError('settings', given, 'an object such as { problem: "ackley" }');
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([key, value]) => {
      if (key !== 'objective') checkValue(engineSettings, key, value);
      else if (typeof value !== 'function') throw new SettingsError(key, value, 'a function');
      return [key, Array.isArray(value) ? Object.freeze([...value]) : value];
    }),
  );
}

export const DEFAULT_BUDGET = 200;

/** The algorithm that is asked for, or else the first that suits the problem. */
function algorithmFor(given: GivenSettings, problem: ProblemDefinition): Settings['algorithm'] {
  const ids = algorithmOptions(problem.kind).map(({ id }) => id as Settings['algorithm']);
  if (given.algorithm === undefined || ids.includes(given.algorithm))
    return given.algorithm ?? ids[0];
  const allowed = `one for ${problem.kind} problems such as ${plainEnglish(problem.name)}: ${ids.slice(0, 4).join(', ')}${ids.length > 4 ? '…' : ''}`;
  throw new SettingsError('algorithm', given.algorithm, allowed);
}

/** What each setting would be if it were left out, given the others. */
function defaultsFor(given: GivenSettings): { defaults: Settings; problem: ProblemDefinition } {
  const declared = defaultsOf(engineSettings) as Settings;
  const problem = problemFor({ ...declared, dimensions: undefined, ...given });
  const { lower, upper, minDimensions = 1, usualDimensions = 2, goal = 'min' } = problem;
  const dimensions = Math.max(usualDimensions, minDimensions);
  const algorithm = algorithmFor(given, problem);
  const defaults: { -readonly [Key in keyof Settings]: Settings[Key] } = {
    ...declared,
    ...(algorithmById(algorithm).defaults?.(given.dimensions ?? dimensions) as GivenSettings),
    algorithm,
    dimensions,
    goal,
    lower,
    upper,
    startLower: given.lower ?? lower,
    startUpper: given.upper ?? upper,
  };
  const needsBudget = partsOf({ ...defaults, ...given }, problem).some((part) => part.needsBudget);
  // An algorithm's default budget gives way to one in evaluations.
  if (given.maxEvaluations) defaults.maxIterations = null;
  else if (needsBudget) defaults.maxIterations ??= DEFAULT_BUDGET;
  return { defaults, problem };
}

/** The given settings that would have no effect, each with the reason. A default is no offence. */
function unused(
  given: GivenSettings,
  defaults: Settings,
  problem: ProblemDefinition,
): [SettingKey, string][] {
  const parts = partsOf({ ...defaults, ...given }, problem);
  return (Object.keys(given) as SettingKey[]).flatMap((key) => {
    const reason = whyUnused(key, parts);
    return reason && !sameValue(given[key], defaults[key]) ? [[key, reason]] : [];
  });
}

/** Fills in the defaults and checks the whole. Throws a SettingsError at the first fault. */
export function resolveSettings(unchecked: GivenSettings): Settings {
  const given = checkedCopy(unchecked);
  const { defaults, problem } = defaultsFor(given);
  for (const [key, reason] of unused(given, defaults, problem)) {
    throw new SettingsError(key, given[key], reason);
  }
  const settings = Object.freeze({ ...defaults, ...given });
  checkGeometry(settings, problem);
  checkParts(settings, problem);
  return settings;
}

/**
 * The settings after a patch. Naming a problem puts away whatever stood in for it, and earlier
 * settings that the patch leaves without effect are dropped.
 */
export function mergeSettings(given: GivenSettings, patch: GivenSettings): GivenSettings {
  const { problem, formula } = checkedCopy(patch);
  const replaced = {
    ...(formula && { objective: undefined, data: undefined }),
    ...(problem && { objective: undefined, formula: undefined, formula2: undefined }),
    ...(problem && problem !== given.problem && { data: undefined }),
  };
  const merged: Record<string, unknown> = checkedCopy({ ...given, ...replaced, ...patch });
  if (
    !['problem', 'formula', 'formula2', 'data', 'algorithm', 'topology'].some((key) => key in patch)
  )
    return merged;
  // A topology that goes may take its own settings with it, so look twice.
  for (let pass = 0; pass < 2; pass++) {
    const found = defaultsFor(merged);
    for (const [key] of unused(merged, found.defaults, found.problem)) {
      if (!(key in patch)) delete merged[key];
    }
  }
  return merged;
}

/** Drops the settings that are at fault, one by one, until the rest can be used. */
export function salvageSettings(wanted: GivenSettings): {
  given: GivenSettings;
  errors: SettingsError[];
} {
  const given: Record<string, unknown> = { ...wanted };
  const errors: SettingsError[] = [];
  for (;;) {
    try {
      resolveSettings(given);
      return { given, errors };
    } catch (error) {
      if (!(error instanceof SettingsError)) throw error;
      const culprit = [error.key, ...error.related].find((key) => Object.hasOwn(given, key));
      if (culprit === undefined) throw error;
      delete given[culprit];
      errors.push(error);
    }
  }
}

/** The values in `after` that differ from those in `before`. */
export function changedSettings(before: Settings, after: Settings): GivenSettings {
  const keys = Object.keys({ ...before, ...after }) as SettingKey[];
  const changed = keys.filter((key) => !sameValue(before[key], after[key]));
  return Object.fromEntries(changed.map((key) => [key, after[key]]));
}
