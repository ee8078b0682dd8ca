import { checkChanges } from './checkChanges.ts';
import { checkSettings } from './checkSettings.ts';
import { type ErrorPolicy, THROW_ERRORS } from './errorPolicy.ts';
import type { CodedMessage } from '../locales/message.ts';
import type { RunRecord } from './timeline/record.ts';
import { type GivenSettings } from './settings/all.ts';
import { withoutUndefined } from './settings/resolve.ts';
import { type PageSettings } from './pageSettings.ts';

export { allSettings } from './allSettings.ts';

/** All that a link, a saved file or an embed describes: a run, and how it is shown. */
export interface Scene {
  readonly run: RunRecord;
  readonly page: Partial<PageSettings>;
}

/** A scene as far as it could be read, and what was wrong with the rest. */
export interface ParsedScene {
  readonly scene: Scene;
  readonly errors: readonly CodedMessage[];
}

/** Any setting of the run or the page. */
export type LabSettings = Omit<GivenSettings, 'objective'> & Partial<PageSettings>;

/** The scene that these settings and changes describe. The policy decides what an error does. */
export function buildScene(settings: unknown, changes: unknown, policy: ErrorPolicy): Scene {
  const { run, page } = checkSettings(settings, policy);
  const given = withoutUndefined(run);
  return {
    run: { settings: given, changes: checkChanges(changes, policy, given) },
    page: withoutUndefined(page),
  };
}

/** Throws a SettingsError unless all of the settings can be used. */
export const sceneOf = (settings: LabSettings): Scene => buildScene(settings, [], THROW_ERRORS);
