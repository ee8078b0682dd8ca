// Stability of v ← ω v + φp rp (p − x) + φg rg (g − x) with p and g fixed. See docs/model.md.

import type { Coefficients } from '../core/move.ts';
import { square } from '../core/math/vectors.ts';

export interface Stability {
  /** The particle's expected position converges. */
  order1: boolean;
  /** The variance of its position converges as well. */
  order2: boolean;
}

/** The expected position converges while 0 < φp + φg < this. */
export const order1Limit = (omega: number): number => (Math.abs(omega) < 1 ? 4 * (1 + omega) : 0);

/** The variance converges while 0 < φp + φg < this, where `ownShare` is φp / (φp + φg). */
export function order2Limit(omega: number, ownShare: number): number {
  if (Math.abs(omega) >= 1) return 0;
  const socialShare = 1 - ownShare;
  const spread =
    (2 - omega) * (square(ownShare) + square(socialShare)) +
    3 * (1 - omega) * ownShare * socialShare;
  return (6 * (1 - square(omega))) / spread;
}

/** For order 1 and order 2: a number that is positive just where it holds, and smooth across its edge. */
export function stabilityMargins({ omega, phiP, phiG }: Coefficients): [number, number] {
  const sum = phiP + phiG;
  const order1 = Math.min(1 - omega, sum, 4 * (1 + omega) - sum);
  const spread = (2 - omega) * (square(phiP) + square(phiG)) + 3 * (1 - omega) * phiP * phiG;
  return [order1, Math.min(order1, 6 * (1 - square(omega)) * sum - spread)];
}

export function stabilityOf(coefficients: Coefficients): Stability {
  const [order1, order2] = stabilityMargins(coefficients);
  return { order1: order1 > 0, order2: order2 > 0 };
}
