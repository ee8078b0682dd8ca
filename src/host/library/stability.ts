// This file imports none of the catalogue's lists, so that a bundle of `stability` alone is small.

import { stabilityOf, type Stability } from '../../analysis/stability.ts';
import { coefficientSettings } from '../../catalogue/algorithms/coefficients.ts';
import type { Coefficients } from '../../core/move.ts';
import { checkValue } from '../../core/settings/declaration.ts';

/** Whether a particle with fixed attractors settles under these coefficients. */
export function stability({
  omega = coefficientSettings.omega.default!,
  phiP = coefficientSettings.phiP.default!,
  phiG = coefficientSettings.phiG.default!,
}: Partial<Coefficients> = {}): Stability {
  const coefficients = { omega, phiP, phiG };
  for (const [key, value] of Object.entries(coefficients))
    checkValue(coefficientSettings, key, value);
  return stabilityOf(coefficients);
}
