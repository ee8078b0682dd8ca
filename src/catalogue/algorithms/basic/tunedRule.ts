// The rule of basic.ts, written for speed: it works on the swarm's flat tables, allocates nothing
// for a move and keeps no trace. A test holds the two to the same bits.

import type { Coefficients } from '../../../core/move.ts';
import type { Swarm } from '../../../core/Swarm.ts';

/** Sets a particle's velocity. g is the best of its informants, unless `attractor` is given. */
export type Steer = (particle: number, attractor?: Float64Array) => void;

/** Kept from one iteration to the next, since a typed array is slow to make. */
let scratch = new Float64Array(0);

export function tunedRule(swarm: Swarm, coefficients: Coefficients, perVector: boolean): Steer {
  const { dimensions, random } = swarm;
  const { linkProbability } = swarm.network;
  if (scratch.length !== 2 * dimensions) scratch = new Float64Array(2 * dimensions);
  // rp and rg of the first coordinate, then of the second, and so on.
  const factors = scratch;

  function drawUnusualFactors(): void {
    for (let k = 0; k < factors.length; k++) {
      factors[k] = perVector && k >= 2 ? factors[k - 2] : random.next();
    }
    if (linkProbability === undefined) return;
    for (let k = 1; k < factors.length; k += 2)
      if (random.next() >= linkProbability) factors[k] = 0;
  }
  const isUsual = !perVector && linkProbability === undefined;

  return (particle, attractor) => {
    const { position: x, velocity: v, bestPosition: p } = swarm.state;
    const g = attractor ?? p;
    const guideStart = attractor ? 0 : swarm.guide(particle) * dimensions;
    if (isUsual) random.fill(factors);
    else drawUnusualFactors();
    // With these local copies, V8 loads and unboxes each value once, and not for every coordinate.
    const omega = +coefficients.omega;
    const phiP = +coefficients.phiP;
    const phiG = +coefficients.phiG;
    const r = factors;
    const start = particle * dimensions;
    for (let d = 0, count = dimensions; d < count; d++) {
      const k = start + d;
      const here = x[k];
      v[k] =
        omega * v[k] +
        phiP * r[2 * d] * (p[k] - here) +
        phiG * r[2 * d + 1] * (g[guideStart + d] - here);
    }
  };
}
