import { algorithms } from '../../catalogue/algorithms/list.ts';
import { problems } from '../../catalogue/problems/list.ts';
import { topologies } from '../../catalogue/topologies/list.ts';
import { setting, type Declarations, type ValuesOf } from '../../core/settings/declaration.ts';
import { landscapeSettings, type Objective } from '../../core/settings/landscapeSettings.ts';
import { settingsOfParts } from '../../core/settings/part.ts';
import { swarmSettings } from '../../core/settings/swarmSettings.ts';
import { choice } from '../../core/settings/valueTypes.ts';

/** Settings that apply only while a problem, algorithm or topology that declares them is chosen. */
export const ownSettings = {
  ...settingsOfParts(algorithms),
  ...settingsOfParts(topologies),
  ...settingsOfParts(problems),
};

export const engineSettings = {
  ...landscapeSettings,
  algorithm: setting({
    label: 'Algorithm',
    help: 'The rule by which particles move.',
    type: choice(algorithms),
    default: 'basic',
    defaultText: 'basic, or the first that suits the problem',
    live: false,
  }),
  ...swarmSettings,
  ...ownSettings,
} satisfies Declarations;

export type SettingKey = keyof typeof engineSettings;

/** Every setting, with defaults filled in. A setting that is off is null. */
export type Settings = ValuesOf<typeof engineSettings> & { readonly objective?: Objective };

/** The settings that someone has chosen. The rest take their defaults. */
export type GivenSettings = Partial<Settings>;

export const isLive = (key: string): boolean =>
  Object.hasOwn(engineSettings, key) && engineSettings[key as SettingKey].live;
