// Clerc's PSO for the travelling salesman (2004), with the arithmetic of shared/swaps.ts.
//
//   v ← ω v ⊕ φp rp (p − x) ⊕ φg rg (g − x),   x ← x + v

import { piece } from '../terms.ts';
import { msg } from '../../../locales/message.ts';
import { rowOf } from '../../../core/population.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { difference, moved, scaled, sum, type Swaps } from './shared/swaps.ts';
import { checkTourSettings, TOURS, operatorStep } from './shared/tours.ts';

export const swap = defineAlgorithm({
  ...TOURS,
  id: 'swap',
  name: msg('Swap PSO'),
  equation: [
    'v ← ',
    piece('inertia', 'ω v'),
    ' ⊕ ',
    piece('own', 'φ_p r_p (p − x)'),
    ' ⊕ ',
    piece('social', 'φ_g r_g (g − x)'),
  ],
  settings: coefficientSettings,
  defaults: () => ({ omega: 0.5, phiP: 1, phiG: 1, topology: 'ring' }),
  check: checkTourSettings,
  start: ({ size }): Swaps[] => Array.from({ length: size }, () => []),
  rules(swarm, settings, velocities) {
    const { omega, phiP, phiG } = coefficientsNow(swarm, settings);
    const { state, random } = swarm;
    return {
      steer(particle) {
        const x = rowOf(swarm, state.position, particle);
        const [toOwn, toGuide] = [particle, swarm.guide(particle)].map((i) =>
          difference(rowOf(swarm, state.bestPosition, i), x),
        );
        const [ownFactor, socialFactor] = [phiP * random.next(), phiG * random.next()];
        const [inertia, own, social] = [
          scaled(omega, velocities[particle]),
          scaled(ownFactor, toOwn),
          scaled(socialFactor, toGuide),
        ];
        const velocity = sum(inertia, own, social);
        const position = moved(x, velocity);
        // The shortest list with the same effect, or the lists would grow without end.
        velocities[particle] = Object.freeze(difference(position, x));
        const operatorSteps = swarm.trace && [
          operatorStep('difference', 'p − x', toOwn, 'own'),
          operatorStep('difference', 'g − x', toGuide, 'social'),
          operatorStep('scaling', `${omega.toFixed(2)} v`, inertia, 'inertia'),
          operatorStep('scaling', `${ownFactor.toFixed(2)} (p − x)`, own, 'own'),
          operatorStep('scaling', `${socialFactor.toFixed(2)} (g − x)`, social, 'social'),
          operatorStep('sum', 'v', velocity),
        ];
        return { position, keepsVelocity: true, operatorSteps };
      },
    };
  },
  operators: {
    item: 'swap',
    difference: msg('the swaps that turn one tour into the other'),
    scaling: msg('the first part of the list'),
    sum: msg('one list after the other'),
    move: msg('make the swaps in order'),
  },
});

export const card: Card = {
  id: 'swap',
  idea: msg(
    'PSO needs only four operations, so it works on anything for which they can be defined. Here a position is an order of the cities, and a velocity is a list of swaps.',
  ),
  source: msg('after Clerc 2004'),
  fidelity: msg(
    'The operators are his. He merges the two attractors into one and restarts stalled swarms with local search; this version does neither, so its tours of many cities are poor.',
  ),
  drawn: msg(
    'The best tour, over the edges that the particles use most. The inspector lists each operator’s swaps.',
  ),
  scene: { problem: 'tsp', dimensions: 10, inspect: 0, panel: 'inspector', speed: 2 },
  watch: msg('The lists of swaps get shorter as the particles come to agree.'),
};
