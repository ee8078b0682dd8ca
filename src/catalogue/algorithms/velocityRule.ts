// The velocity update of basic PSO, which many variants keep as it is.
//
//   v ← ω v + φp rp (p − x) + φg rg (g − x)

import type { Swarm } from '../../core/Swarm.ts';
import type { Coefficients } from '../../core/move.ts';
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

/** Sets a particle's velocity. g is the best of its informants, unless `attractor` is given. */
export type Steer = (particle: number, attractor?: Float64Array) => void;

export function velocityRule(swarm: Swarm, coefficients: Coefficients, perVector = false): Steer {
  const pairs = new Float64Array(perVector ? 2 : 2 * swarm.dimensions);

  return (particle, attractor) => {
    // The signs make V8 unbox each number here, once, and not for every coordinate.
    const omega = +coefficients.omega;
    const phiP = +coefficients.phiP;
    const phiG = +coefficients.phiG;
    const stride = perVector ? 0 : 2;
    const { linkProbability } = swarm.network;
    const { dimensions, random, trace } = swarm;
    const { position: x, velocity: v, bestPosition: p } = swarm.state;
    const g = attractor ?? p;
    const end = (particle + 1) * dimensions;
    let inGuide = attractor ? 0 : swarm.guide(particle) * dimensions;
    random.fill(pairs);
    for (let k = end - dimensions, pair = 0; k < end; k++, inGuide++, pair += stride) {
      const here = x[k];
      const isUnheard = linkProbability !== undefined && random.next() >= linkProbability;
      const rp = pairs[pair];
      const rg = isUnheard ? 0 : pairs[pair + 1];
      const inertia = omega * v[k];
      const own = phiP * rp * (p[k] - here);
      const social = phiG * rg * (g[inGuide] - here);
      v[k] = inertia + own + social;
      trace?.push({ r_p: rp, r_g: rg, inertia, own, social });
    }
  };
}
