// One particle whose p and g are both fixed at 0: the model behind the stability map.

import type { Coefficients } from '../core/move.ts';
import type { Random } from '../core/math/random.ts';
import { clamp, square } from '../core/math/vectors.ts';
import { stabilityOf } from './stability.ts';

const FAR = 1e6;

export type Manner = 'settling' | 'oscillating' | 'zigzagging' | 'exploding' | 'undamped';

/** Its positions from x = 1 at rest. Without a generator both r are ½, which gives the mean path. */
export function lonePath(coefficients: Coefficients, steps: number, random?: Random): number[] {
  const { omega, phiP, phiG } = coefficients;
  const path = [1];
  for (let x = 1, v = 0; path.length <= steps && Math.abs(x) < FAR; path.push(x)) {
    const pull = phiP * (random?.next() ?? 0.5) + phiG * (random?.next() ?? 0.5);
    v = clamp(omega * v - pull * x, -2 * FAR, 2 * FAR) || 0;
    x += v;
  }
  return path;
}

/** How the mean path behaves, from the roots of z² − m z + ω, where m = 1 + ω − (φp + φg)/2. */
export function mannerOf(coefficients: Coefficients): Manner {
  const { omega, phiP, phiG } = coefficients;
  const m = 1 + omega - (phiP + phiG) / 2;
  const discriminant = square(m) - 4 * omega;
  if (!stabilityOf(coefficients).order1) {
    const radius =
      discriminant < 0 ? Math.sqrt(omega) : (Math.abs(m) + Math.sqrt(discriminant)) / 2;
    return radius <= 1 + 1e-12 ? 'undamped' : 'exploding';
  }
  if (omega < 0 || m < 0) return 'zigzagging';
  return discriminant < 0 ? 'oscillating' : 'settling';
}
