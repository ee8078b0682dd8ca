// Dissipative PSO: Xie, Zhang and Yang (2002). After the basic move, for each coordinate:
//
//   with probability cv, v ← uniform in ± the cap
//   with probability cl, x ← uniform in the box

import { msg } from '../../../locales/message.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';
import { launchSpeeds } from './shared/relaunch.ts';

const probability = real(0, 1);

export const dissipative = defineAlgorithm({
  id: 'dissipative',
  name: msg('Dissipative PSO'),
  family: 'stagnation',
  settings: {
    ...coefficientSettings,
    positionChaos: setting({
      label: msg('Position chaos'),
      symbol: 'c_l',
      role: 'chance',
      help: msg('The chance, in each move, that a coordinate is drawn afresh from the box.'),
      type: probability,
      default: 0.001,
      live: true,
      slider: { min: 0, max: 0.05, step: 0.001 },
    }),
    velocityChaos: setting({
      label: msg('Velocity chaos'),
      symbol: 'c_v',
      help: msg('The chance, in each move, that a coordinate’s velocity is drawn afresh.'),
      type: probability,
      default: 0,
      live: true,
      slider: { min: 0, max: 0.05, step: 0.001 },
    }),
  },
  needsBudget: true,
  supportsLinkProbability: true,
  defaults: () => ({ particles: 20, omega: 0.9, omegaEnd: 0.4, phiP: 2, phiG: 2, vmax: 0.5 }),
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  // For the plot only: 1 for each particle that was disturbed in the last iteration.
  start: ({ size }): Uint8Array => new Uint8Array(size),
  rules(swarm, settings, disturbed) {
    const { state, dimensions, landscape, random } = swarm;
    const { velocityChaos, positionChaos } = settings;
    const speeds = launchSpeeds(swarm);
    const happens = (chance: number): boolean => chance > 0 && random.next() < chance;
    disturbed.fill(0);
    return {
      steer: velocityRule(swarm, coefficientsNow(swarm, settings)),
      disturb(particle) {
        for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
          if (happens(velocityChaos)) {
            state.velocity[k] = random.between(-speeds[d], speeds[d]);
            disturbed[particle] = 1;
          }
          if (happens(positionChaos)) {
            state.position[k] = random.between(landscape.lower[d], landscape.upper[d]);
            disturbed[particle] = 1;
          }
        }
      },
    };
  },
  display: (_, __, groups) => ({ groups, groupNames: [msg('particle'), msg('just disturbed')] }),
});

export const card: Card = {
  id: 'dissipative',
  idea: msg(
    'Now and then, one coordinate of a particle is thrown to a random place in the box, while its memory stays. This trickle of disorder keeps the swarm from ever coming to rest.',
  ),
  source: msg('Xie, Zhang and Yang 2002'),
  fidelity: msg(
    'The rule and defaults of Xie’s own program; the velocity cap of half the box is recalled. Its rate suits 10 to 30 dimensions, and in two it seldom strikes.',
  ),
  drawn: msg('The particles that were disturbed in the last iteration have a mark of their own.'),
  scene: { problem: 'rastrigin', positionChaos: 0.02, omega: 0.4, omegaEnd: null, speed: 8 },
  watch: msg(
    'Long after the swarm has gathered, particles shoot out of it and swing back. They leave along the axes, because only one coordinate is redrawn.',
  ),
};
