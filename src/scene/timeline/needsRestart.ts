import { isLive, type GivenSettings } from '../settings/all.ts';

/**
 * Whether these changes start the swarm afresh. At iteration 0 every change does, so that the
 * start is measured on the landscape that is then searched.
 */
export const needsRestart = (changed: GivenSettings, iteration: number): boolean =>
  Object.keys(changed).some((key) => iteration === 0 || !isLive(key));
