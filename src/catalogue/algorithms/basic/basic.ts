// Basic PSO: Kennedy and Eberhart (1995), with the inertia of Shi and Eberhart (1998).
//
//   scatter the particles; each remembers where it stands as its own best, p
//   in each iteration, for each particle:
//     steer      v ← ω v + φp rp (p − x) + φg rg (g − x)    below; g is its informants' best p
//     move       x ← x + v                                  core/motion.ts
//     evaluate   f(x)                                       core/Engine.ts
//     remember   p ← x, if f(x) is better than f(p)         core/memories.ts
//
// Every algorithm shares that loop, which is `step` in core/Engine.ts.

import { msg } from '../../../locales/message.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import type { Coefficients } from '../../../core/move.ts';
import { rowOf } from '../../../core/population.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { coefficientSettings, coefficientsNow, randomness } from '../coefficients.ts';
import { fixedRandom, inTurn, type NextNumber } from '../fixedRandom.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';
import { tunedRule, type Steer } from './tunedRule.ts';

export function textbookRule(
  swarm: Swarm,
  coefficients: Coefficients,
  perVector: boolean,
  draw = (): number => swarm.random.next(),
): Steer {
  const { position, velocity, bestPosition } = swarm.state;
  return (particle, attractor) => {
    const { omega, phiP, phiG } = coefficients;
    const x = rowOf(swarm, position, particle);
    const v = rowOf(swarm, velocity, particle);
    const p = rowOf(swarm, bestPosition, particle);
    const g = attractor ?? rowOf(swarm, bestPosition, swarm.guide(particle));
    const { rp, rg } = randomFactors(swarm, perVector, draw);

    for (let d = 0; d < swarm.dimensions; d++) {
      const inertia = omega * v[d];
      const own = phiP * rp[d] * (p[d] - x[d]);
      const social = phiG * rg[d] * (g[d] - x[d]);
      v[d] = inertia + own + social;
      swarm.trace?.push({ r_p: rp[d], r_g: rg[d], inertia, own, social });
    }
  };
}

/** rp and rg are uniform from 0 to 1: new for each coordinate, or one pair for the whole vector. */
function randomFactors(
  { dimensions, random, network }: Swarm,
  perVector: boolean,
  draw: () => number,
): Record<'rp' | 'rg', number[]> {
  const rp: number[] = [];
  const rg: number[] = [];
  for (let d = 0; d < dimensions; d++) {
    const isNew = d === 0 || !perVector;
    rp[d] = isNew ? draw() : rp[0];
    rg[d] = isNew ? draw() : rg[0];
  }
  // On the stochastic star, each coordinate of g is heard only by chance.
  const { linkProbability } = network;
  if (linkProbability === undefined) return { rp, rg };
  return { rp, rg: rg.map((r) => (random.next() < linkProbability ? r : 0)) };
}

/** The moves that the screen explains are made by the textbook rule, and the rest by its faster twin. */
export const velocityRule = (swarm: Swarm, coefficients: Coefficients, perVector = false): Steer =>
  (swarm.trace ? textbookRule : tunedRule)(swarm, coefficients, perVector);

export const basic = defineAlgorithm({
  id: 'basic',
  name: msg('Basic PSO'),
  family: 'basic',
  settings: { ...coefficientSettings, randomness, fixedRandom },
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  supportsLinkProbability: true,
  start: (): NextNumber => ({ index: 0 }),
  rules(swarm, settings, next) {
    const coefficients = coefficientsNow(swarm, settings);
    const perVector = settings.randomness === 'per-vector';
    const steer = settings.fixedRandom
      ? textbookRule(swarm, coefficients, perVector, inTurn(settings.fixedRandom, next))
      : velocityRule(swarm, coefficients, perVector);
    return { steer };
  },
  coefficients: (swarm, settings) =>
    swarm.network.linkProbability === undefined && !settings.fixedRandom
      ? coefficientsNow(swarm, settings)
      : undefined,
});

export const card: Card = {
  id: 'basic',
  idea: msg(
    'Each particle keeps part of its velocity, and is pulled at random towards the best place it has visited and the best place its informants have. Nothing else steers it: no gradient, and no plan.',
  ),
  source: msg('Kennedy and Eberhart 1995; Shi and Eberhart 1998'),
  fidelity: msg(
    'The textbook rule. The default coefficients are the constriction values of Clerc and Kennedy (2002), written as an inertia weight.',
  ),
  drawn: msg(
    'A selected particle shows its three terms as arrows, and the region that they could reach.',
  ),
  scene: {
    problem: 'himmelblau',
    topology: 'ring',
    seed: 7,
    inspect: 0,
    panel: 'inspector',
    speed: 1,
  },
  watch: msg(
    'The three arrows add up to the next move. On the ring, neighbourhoods settle in different minima.',
  ),
};
