import { symbols } from '../locales/notation.ts';
import { changeChecker } from './checkChanges.ts';
import { IGNORE_ERRORS } from './errorPolicy.ts';
import { checkSettings } from './checkSettings.ts';
import { listOf } from '../locales/listOf.ts';
import { type Message, msg, verbatim } from '../locales/message.ts';
import { plainEnglish } from '../locales/plainEnglish.ts';
import { algorithmOptions } from '../catalogue/algorithms/options.ts';
import { problemFor } from '../catalogue/problems/problemFor.ts';
import { resultOf } from '../core/settings/result.ts';
import { finish, type Task } from '../core/task.ts';
import type { Change, RunRecord, SettingsChange } from './timeline/record.ts';
import {
  engineSettings,
  type GivenSettings,
  type SettingKey,
  type Settings,
} from './settings/all.ts';
import { partsOf, whyUnused } from './settings/applicability.ts';
import { sameValue, type Declaration } from '../core/settings/declaration.ts';
import { mergeSettings, resolveSettings } from './settings/resolve.ts';
import { topologyById } from '../catalogue/topologies/list.ts';
import type { PageSettings } from './pageSettings.ts';
import { VARIABLE_KEYS, type Variant } from './variantsType.ts';

const isUsed = (key: string, settings: Settings): boolean =>
  whyUnused(key, partsOf(settings, problemFor(settings))) === null;

/** The swarms that are asked for, or else a telling choice for this experiment and problem. */
export function variantsOf(
  { swarms, experiment }: Pick<PageSettings, 'swarms' | 'experiment'>,
  shared: Settings,
): readonly Variant[] {
  const { kind } = problemFor(shared);
  if (swarms !== 'auto') return swarms;
  if (experiment === 'bias' && kind === 'continuous') {
    // SPSO-2011 cannot take a topology that masks, so it then keeps its own.
    const own =
      topologyById(shared.topology).hasLinkProbability &&
      ({ topology: 'adaptive-random' } as const);
    return [{ algorithm: 'basic' }, { algorithm: 'spso-2011', ...own }];
  }
  if (isUsed('topology', shared))
    return [{ topology: 'global' }, { topology: 'ring' }, { topology: 'von-neumann' }];
  const others = algorithmOptions(kind)
    .filter(({ id }) => id !== shared.algorithm)
    .slice(0, kind === 'continuous' ? 1 : 2);
  return [shared.algorithm, ...others.map(({ id }) => id)].map(
    (algorithm) => ({ algorithm }) as Variant,
  );
}

export const settingsWith = (
  shared: GivenSettings,
  { label: _, ...variant }: Variant,
): GivenSettings => mergeSettings(shared, variant);

/** The shared run as one swarm lives it. A live change counts unless the swarm differs in it, or cannot take it. */
export function* recordInSlices(
  { settings, changes }: RunRecord,
  variant: Variant,
): Task<RunRecord> {
  const given = checkSettings(settingsWith(settings, variant), IGNORE_ERRORS).run;
  const start = resolveSettings(given);
  const problem = problemFor(start);
  let parts = partsOf(start, problem);
  function ownPartOf(change: SettingsChange): Change {
    const shared = Object.entries(change.settings).filter(([key]) => !(key in variant));
    const before = parts;
    const { topology } = change.settings;
    if (topology && !('topology' in variant))
      parts = partsOf({ algorithm: start.algorithm, topology }, problem);
    const used = shared.filter(([key]) => !whyUnused(key, before) || !whyUnused(key, parts));
    return { ...change, settings: Object.fromEntries(used) };
  }
  const check = changeChecker(given);
  const own: Change[] = [];
  for (const [k, change] of changes.entries()) {
    const { value } = resultOf(() => check('settings' in change ? ownPartOf(change) : change));
    if (value) own.push(value);
    yield k / changes.length;
  }
  return { settings: given, changes: own };
}

export const recordWith = (record: RunRecord, variant: Variant): RunRecord =>
  finish(recordInSlices(record, variant));

/** The variant that makes `wanted` out of the shared settings. */
export function variantBetween(shared: GivenSettings, wanted: GivenSettings): Variant {
  const resolved = resolveSettings(wanted);
  const differing = VARIABLE_KEYS.filter(
    (key) => !sameValue(shared[key], wanted[key]) && isUsed(key, resolved),
  );
  return Object.fromEntries(differing.map((key) => [key, resolved[key]]));
}

function describeSetting(key: SettingKey, value: unknown, swarms: readonly Settings[]): Message {
  const declared: Declaration = engineSettings[key];
  const { label, symbol, type } = declared;
  if (declared.tellApart)
    return declared.tellApart(
      value,
      swarms.map((one) => one[key]),
    );
  const option = type.options?.find(({ id }) => id === value)?.name;
  if (option)
    return key === 'algorithm' || key === 'topology'
      ? option
      : msg('{setting}: {option}', { setting: label, option });
  return msg('{setting} {value}', {
    setting: symbol ? symbols(symbol.replace('_', '')) : label,
    value: type.format(value),
  });
}

/** Each swarm's label, or else what sets it apart from the others. */
export function titlesOf(variants: readonly Variant[], swarms: readonly Settings[]): Message[] {
  const keys = VARIABLE_KEYS.filter(
    (key) =>
      (key === 'algorithm' || variants.some((variant) => key in variant)) &&
      swarms.some((one) => !sameValue(one[key], swarms[0][key])),
  );
  const differInAlgorithm = keys.includes('algorithm');
  const titles = swarms.map((settings, k) => {
    // What follows from the algorithm goes without saying, and so does the shared algorithm.
    const own = keys.filter(
      (key) => isUsed(key, settings) && (!differInAlgorithm || key in variants[k]),
    );
    const told = differInAlgorithm && own.length === 0 ? (['algorithm'] as const) : own;
    const label = variants[k].label?.trim();
    if (label) return verbatim(label);
    return told.length > 0
      ? listOf(told.map((key) => describeSetting(key, settings[key], swarms)))
      : msg('Swarm');
  });
  const texts = titles.map(plainEnglish);
  return titles.map((title, k) =>
    texts.indexOf(texts[k]) === texts.lastIndexOf(texts[k])
      ? title
      : msg('{swarm} {letter}', { swarm: title, letter: 'ABCD'[k] }),
  );
}
