// Typing a rule turns basic PSO into `own`. Since that repeats basic PSO to the last bit until its
// rule is changed, the run so far is simply counted as its own.

import { impliedAlgorithm } from '../../catalogue/algorithms/list.ts';
import type { Algorithm } from '../../core/algorithm.ts';
import type { Snapshot } from '../../core/Engine.ts';
import type { GivenSettings, Settings } from '../settings/all.ts';

/** The algorithm that the patch chooses, if it can go on with this run. */
export function successorFor(patch: GivenSettings, { algorithm }: Settings): Algorithm | undefined {
  const implied = impliedAlgorithm(patch);
  return implied?.takesOverFrom === algorithm ? implied : undefined;
}

export const takenOver = (
  { settings, parts, ...rest }: Snapshot<Settings>,
  algorithm: Algorithm,
): Snapshot<Settings> => ({
  ...rest,
  settings: Object.freeze({ ...settings, algorithm: algorithm.id as Settings['algorithm'] }),
  parts: { ...parts, algorithm },
});
