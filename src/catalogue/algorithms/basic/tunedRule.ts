// The rule of basic.ts, written for speed: it works on the swarm's flat tables, allocates nothing
// for a move and keeps no trace. A test holds the two to the same bits.

import type { Coefficients } from '../../../core/move.ts';
import type { Swarm } from '../../../core/Swarm.ts';

/** Sets a particle's velocity. g is the best of its informants, unless `attractor` is given. */
export type Steer = (particle: number, attractor?: Float64Array) => void;

/** The usual case: new random numbers for each coordinate, and all of g is heard. */
function steerPerCoordinate(
  swarm: Swarm,
  coefficients: Coefficients,
  particle: number,
  attractor: Float64Array | undefined,
): void {
  const { dimensions } = swarm;
  const { position: x, velocity: v, bestPosition: p } = swarm.state;
  const g = attractor ?? p;
  const start = particle * dimensions;
  const guideStart = attractor ? 0 : swarm.guide(particle) * dimensions;
  // The signs make V8 unbox each number here, once, and not for every coordinate.
  const omega = +coefficients.omega;
  const phiP = +coefficients.phiP;
  const phiG = +coefficients.phiG;
  const { words } = swarm.random;
  let a = words[0];
  let b = words[1];
  let c = words[2];
  let e = words[3];
  for (let d = 0; d < dimensions; d++) {
    // Two steps of Random.next, written out so that its words stay in registers.
    const first = Math.imul(b, 5);
    const rp = (Math.imul((first << 7) | (first >>> 25), 9) >>> 0) / 4294967296;
    c ^= a;
    e ^= b;
    const between = b ^ c;
    a ^= e;
    c ^= b << 9;
    e = (e << 11) | (e >>> 21);
    const second = Math.imul(between, 5);
    const rg = (Math.imul((second << 7) | (second >>> 25), 9) >>> 0) / 4294967296;
    c ^= a;
    e ^= between;
    b = between ^ c;
    a ^= e;
    c ^= between << 9;
    e = (e << 11) | (e >>> 21);

    const k = start + d;
    const here = x[k];
    v[k] = omega * v[k] + phiP * rp * (p[k] - here) + phiG * rg * (g[guideStart + d] - here);
  }
  words[0] = a;
  words[1] = b;
  words[2] = c;
  words[3] = e;
}

function generalRule(swarm: Swarm, coefficients: Coefficients, perVector: boolean): Steer {
  const { dimensions, random } = swarm;
  const { position: x, velocity: v, bestPosition: p } = swarm.state;
  const { linkProbability } = swarm.network;
  const pairs = new Float64Array(perVector ? 2 : 2 * dimensions);
  const stride = perVector ? 0 : 2;
  return (particle, attractor) => {
    const { omega, phiP, phiG } = coefficients;
    const g = attractor ?? p;
    const guideStart = attractor ? 0 : swarm.guide(particle) * dimensions;
    random.fill(pairs);
    for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
      const isHeard = linkProbability === undefined || random.next() < linkProbability;
      const rp = pairs[stride * d];
      const rg = isHeard ? pairs[stride * d + 1] : 0;
      v[k] = omega * v[k] + phiP * rp * (p[k] - x[k]) + phiG * rg * (g[guideStart + d] - x[k]);
    }
  };
}

export const tunedRule = (swarm: Swarm, coefficients: Coefficients, perVector: boolean): Steer =>
  perVector || swarm.network.linkProbability !== undefined
    ? generalRule(swarm, coefficients, perVector)
    : (particle, attractor) => steerPerCoordinate(swarm, coefficients, particle, attractor);
