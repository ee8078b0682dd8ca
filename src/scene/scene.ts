import type { RunRecord } from './timeline/record.ts';
import { engineSettings, type GivenSettings } from './settings/all.ts';
import type { Declarations } from '../core/settings/declaration.ts';
import { pageSettings, type PageSettings } from './pageSettings.ts';

/** All that a link, a saved file or an embed describes: a run, and how it is shown. */
export interface Scene {
  readonly run: RunRecord;
  readonly page: Partial<PageSettings>;
}

/** A scene as far as it could be read, and what was wrong with the rest. */
export interface ParsedScene {
  readonly scene: Scene;
  readonly errors: readonly string[];
}

/** Any setting of the run or the page. */
export type LabSettings = Omit<GivenSettings, 'objective'> & Partial<PageSettings>;

export const allSettings: Declarations = { ...engineSettings, ...pageSettings };

export function splitSettings(settings: LabSettings): {
  run: GivenSettings;
  page: Partial<PageSettings>;
} {
  const entries = Object.entries(settings);
  const isPage = ([key]: [string, unknown]): boolean => Object.hasOwn(pageSettings, key);
  return {
    run: Object.fromEntries(entries.filter((entry) => !isPage(entry))),
    page: Object.fromEntries(entries.filter(isPage)),
  };
}

export function sceneOf(settings: LabSettings): Scene {
  const { run, page } = splitSettings(settings);
  return { run: { settings: run, changes: [] }, page };
}
