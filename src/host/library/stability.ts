// This file imports none of the catalogue's lists, so that a bundle of `stability` alone is small.

import { stabilityOf, type Stability } from '../../analysis/stability.ts';
import { coefficientSettings } from '../../catalogue/algorithms/coefficients.ts';
import type { Coefficients } from '../../core/move.ts';
import { ALIASES, keyAmong, type Aliases } from '../../core/settings/aliases.ts';
import { checkValue, defaultsOf } from '../../core/settings/declaration.ts';

/** Whether a particle with fixed attractors settles under these coefficients. */
export function stability(given: Partial<Coefficients> & Aliases = {}): Stability {
  const coefficients: Record<string, unknown> = defaultsOf(coefficientSettings);
  for (const name of Object.entries(ALIASES).flat()) {
    const value = given[name as keyof typeof given];
    if (value === undefined) continue;
    checkValue(coefficientSettings, name, value);
    coefficients[keyAmong(given, name)] = value;
  }
  return stabilityOf(coefficients as Record<keyof Coefficients, number>);
}
