// What else a choice on the screen entails, so that a click never ends in an error message.

import type { RunView } from '../scene/timeline/Run.ts';
import { algorithms } from '../catalogue/algorithms/list.ts';
import type { Preset } from '../catalogue/algorithms/presets.ts';
import { problems } from '../catalogue/problems/list.ts';
import type { GivenSettings, Settings } from '../scene/settings/all.ts';
import { lacksBudget } from '../scene/settings/applicability.ts';
import { DEFAULT_BUDGET, mergeSettings, resolveSettings } from '../scene/settings/resolve.ts';
import { SettingsError } from '../core/settings/SettingsError.ts';
import { topologyById } from '../catalogue/topologies/list.ts';
import { passes } from '../scene/checkScene.ts';
import type { Lab } from './Lab.ts';

const PER_DIMENSION = ['lower', 'upper', 'startLower', 'startUpper', 'shift'] as const;
const OF_ONE_PROBLEM = [...PER_DIMENSION, 'goal', 'target', 'noise', 'integer'];
/** A newly chosen algorithm runs as its authors had it. */
const OF_ONE_ALGORITHM = [
  'topology',
  'particles',
  'vmax',
  'walls',
  'update',
  'startVelocity',
  'maxIterations',
  ...algorithms.flatMap(({ settings }) => Object.keys(settings ?? {})),
];
/** When a choice clashes with one of these earlier settings, the earlier one gives way. */
const GIVE_WAY = ['dimensions', 'algorithm', 'topology', 'particles', 'omegaEnd'];

const cleared = (keys: readonly string[]): GivenSettings =>
  Object.fromEntries(keys.map((key) => [key, undefined]));

function withConsequences(
  { given, engine, iteration }: RunView,
  patch: GivenSettings,
): GivenSettings {
  const { settings } = engine;
  const lists = PER_DIMENSION.filter((key) => Array.isArray(settings[key]));
  const needsBudget = patch.topology
    ? topologyById(patch.topology).needsBudget
    : typeof patch.omegaEnd === 'number';
  const chosen = problems.find(({ id }) => id === patch.problem);
  // Thirty dimensions of ZDT are no reason for thirty of the sphere.
  const isOtherKind =
    chosen && [chosen, engine.landscape.problem].some(({ kind }) => kind !== 'continuous');
  let whole: GivenSettings = {
    ...('problem' in patch && cleared(OF_ONE_PROBLEM)),
    ...(isOtherKind && cleared(['dimensions'])),
    ...('algorithm' in patch && cleared(OF_ONE_ALGORITHM)),
    ...('dimensions' in patch && cleared(lists)),
    ...(needsBudget && lacksBudget(settings) && { maxIterations: iteration + DEFAULT_BUDGET }),
    ...patch,
  };
  for (;;) {
    try {
      resolveSettings(mergeSettings(given, whole));
      return whole;
    } catch (error) {
      const key = error instanceof SettingsError ? error.key : '';
      if (!GIVE_WAY.includes(key) || key in whole) throw error;
      whole = {
        ...whole,
        ...cleared(key === 'algorithm' ? [key, ...OF_ONE_ALGORITHM] : [key]),
        ...patch,
      };
    }
  }
}

/** Throws a SettingsError if the patch cannot be used even so. */
export function edit(lab: Lab, patch: GivenSettings): void {
  void lab.set(withConsequences(lab.run, patch));
}

/** For controls that have no place of their own to show a refusal. */
export function editOrNotify(lab: Lab, patch: GivenSettings): void {
  const errors: string[] = [];
  if (!passes(errors, () => edit(lab, patch))) lab.notify(...errors);
}

export const matchesPreset = (settings: Settings, preset: Pick<Preset, 'settings'>): boolean =>
  Object.entries(preset.settings).every(
    ([key, value]) => settings[key as keyof Settings] === value,
  );
