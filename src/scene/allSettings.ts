import { ALIASES } from '../core/settings/aliases.ts';
import type { Declarations } from '../core/settings/declaration.ts';
import { pageSettings } from './pageSettings.ts';
import { engineSettings } from './settings/all.ts';

/** The declarations of the run and of the page together. */
export const allSettings: Declarations = { ...engineSettings, ...pageSettings };

/** Every name by which a setting can be given. */
export const SETTING_NAMES = [...Object.keys(allSettings), ...Object.keys(ALIASES)];
