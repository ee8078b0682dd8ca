import type { SwarmSettings } from './swarmSettings.ts';
import type { LandscapeSettings } from './landscapeSettings.ts';

/** All that the loop reads. Each part adds settings of its own, which the loop passes on to it. */
export type CoreSettings = LandscapeSettings & SwarmSettings;
