// The terms of basic PSO's update, which many variants share.

import type { Role } from '../../core/settings/declaration.ts';
import type { EquationPiece, Term } from '../../core/algorithm.ts';

/** A stretch of an equation, in the colour of its role. */
/* @__NO_SIDE_EFFECTS__ */
export const piece = (role: Role, notation: string): EquationPiece => ({ role, notation });

export const INERTIA: Term = { id: 'inertia', role: 'inertia', notation: 'ω v', uses: ['v'] };
export const OWN: Term = {
  id: 'own',
  role: 'own',
  notation: 'φ_p r_p (p − x)',
  uses: ['p'],
  pullsTowards: 'p',
  factor: 'r_p',
};
export const SOCIAL: Term = {
  id: 'social',
  role: 'social',
  notation: 'φ_g r_g (g − x)',
  uses: ['g'],
  pullsTowards: 'g',
  factor: 'r_g',
};
export const BASIC_TERMS = [INERTIA, OWN, SOCIAL];
export const BASIC_EQUATION = [
  'v ← ',
  piece('inertia', 'ω v'),
  ' + ',
  piece('own', 'φ_p r_p (p − x)'),
  ' + ',
  piece('social', 'φ_g r_g (g − x)'),
];
