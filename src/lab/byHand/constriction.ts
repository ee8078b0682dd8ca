// Clerc and Kennedy's (2002) way of writing the rule: v ← χ (v + φ1 r1 (p − x) + φ2 r2 (g − x)).

import type { Coefficients } from '../../core/move.ts';

/** χ is real and below 1 only above this sum of φ1 and φ2. */
export const MIN_PHI_SUM = 4;

/** The same rule with an inertia weight, which is then χ. */
export function constricted(phi1: number, phi2: number): Coefficients {
  const phi = phi1 + phi2;
  const chi = 2 / Math.abs(2 - phi - Math.sqrt(phi * phi - 4 * phi));
  return { omega: chi, phiP: chi * phi1, phiG: chi * phi2 };
}

/** φ1 and φ2, if these coefficients are a constriction to within the digits that are usually printed. */
export function phisOf({ omega, phiP, phiG }: Coefficients): [number, number] | null {
  const [phi1, phi2] = [phiP, phiG].map((pull) => pull / omega);
  const isMatch =
    phi1 + phi2 > MIN_PHI_SUM && Math.abs(constricted(phi1, phi2).omega - omega) < 5e-4;
  return isMatch ? [phi1, phi2] : null;
}
