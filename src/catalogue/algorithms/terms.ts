// The terms of basic PSO's update, which many variants share.

import type { Term } from '../../core/algorithm.ts';

export const INERTIA: Term = { id: 'inertia', role: 'inertia', notation: 'ω v' };
export const OWN: Term = { id: 'own', role: 'own', notation: 'φ_p r_p (p − x)', factor: 'r_p' };
export const SOCIAL: Term = {
  id: 'social',
  role: 'social',
  notation: 'φ_g r_g (g − x)',
  factor: 'r_g',
};
export const BASIC_TERMS = [INERTIA, OWN, SOCIAL];
export const BASIC_EQUATION =
  'v ← {inertia ω v} + {own φ_p r_p (p − x)} + {social φ_g r_g (g − x)}';
