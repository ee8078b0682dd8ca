// Binary PSO: Kennedy and Eberhart (1997). The basic rule sets v, and then for each bit
//
//   x ← 1 with probability 1 / (1 + e^−v), else 0

import { msg } from '../../../locales/message.ts';
import { exp } from '../../../core/math/exponential.ts';
import { clamp } from '../../../core/math/vectors.ts';
import { rowOf } from '../../../core/population.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_EQUATION, BASIC_TERMS, piece } from '../terms.ts';

export const sigmoid = (velocity: number): number => 1 / (1 + exp(-velocity));

export const binary = defineAlgorithm({
  id: 'binary',
  name: msg('Binary PSO'),
  family: 'otherKinds',
  solves: 'binary',
  equation: [...BASIC_EQUATION, ',  ', piece('chance', 'P(1) = σ(v)')],
  terms: BASIC_TERMS,
  supportsLinkProbability: true,
  settings: coefficientSettings,
  defaults: () => ({ omega: 1, phiP: 2, phiG: 2, vmax: 4 }),
  rules(swarm, settings) {
    const { random, speedCap, trace } = swarm;
    const steer = velocityRule(swarm, coefficientsNow(swarm, settings));
    const bits = new Float64Array(swarm.dimensions);
    const draws = new Float64Array(swarm.dimensions);
    return {
      steer(particle) {
        steer(particle);
        random.fill(draws);
        const v = rowOf(swarm, swarm.state.velocity, particle);
        for (let d = 0; d < v.length; d++) {
          v[d] = clamp(v[d], -speedCap[d], speedCap[d]) || 0;
          bits[d] = draws[d] < sigmoid(v[d]) ? 1 : 0;
          if (trace) trace[d] = { ...trace[d], u: draws[d] };
        }
        return { position: bits, keepsVelocity: true };
      },
    };
  },
  factors: ['u'],
});

export const card: Card = {
  id: 'binary',
  idea: msg(
    'A position is a row of bits, and the velocity is updated just as in basic PSO. But it is no longer a step: squashed by the sigmoid σ, it is the chance that the bit is next set to 1.',
  ),
  source: msg('Kennedy and Eberhart 1997'),
  fidelity: msg(
    'The paper’s rule. The velocity cap is 4 by default, which leaves every bit a 1.8% chance of going against the swarm; the paper used 6.',
  ),
  drawn: msg('A row of bits for each particle, shaded by the chance of a 1.'),
  scene: { problem: 'knapsack', particles: 20 },
  watch: msg('Columns turn dark or pale as the swarm makes up its mind about each item.'),
};
