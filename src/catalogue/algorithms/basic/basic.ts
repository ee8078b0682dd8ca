// Basic PSO: Kennedy and Eberhart (1995), with the inertia of Shi and Eberhart (1998).
// Its update rule is in ../velocityRule.ts.

import { msg } from '../../../locales/message.ts';
import { coefficientSettings, coefficientsNow, randomness } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { BASIC_EQUATION, BASIC_TERMS, velocityRule } from '../velocityRule.ts';

export const basic = defineAlgorithm({
  id: 'basic',
  name: msg('Basic PSO'),
  family: 'basic',
  settings: { ...coefficientSettings, randomness },
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  supportsLinkProbability: true,
  rules: (swarm, settings) => ({
    steer: velocityRule(
      swarm,
      coefficientsNow(swarm, settings),
      settings.randomness === 'per-vector',
    ),
  }),
  coefficients: (swarm, settings) =>
    swarm.network.linkProbability === undefined ? coefficientsNow(swarm, settings) : undefined,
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
