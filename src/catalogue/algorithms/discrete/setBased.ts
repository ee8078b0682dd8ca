// Set-based PSO: Chen, Zhang, Chung, Zhong, Wu and Shi (2010), with the arithmetic of shared/edgeSets.ts.
//
//   V(e) ← max(ω V(e), φp rp [e in p − x], φg rg [e in g − x])

import { piece } from '../terms.ts';
import { msg } from '../../../locales/message.ts';
import { ofKind } from '../../../core/problem.ts';
import type { OperatorStep } from '../../../core/move.ts';
import { edgeDifference, edgeEnds } from '../../problems/tours/cities.ts';
import { rowOf } from '../../../core/population.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { certain, moved, scaled, sum, type EdgeSet } from './shared/edgeSets.ts';
import { checkTourSettings, TOURS, operatorStep } from './shared/tours.ts';

const listed = ({ edges, possibilities }: EdgeSet): OperatorStep['items'] =>
  edges.map((edge, k) => [...edgeEnds(edge), possibilities[k]]);

export const setBased = defineAlgorithm({
  ...TOURS,
  id: 'set-based',
  name: msg('Set-based PSO'),
  equation: [
    'v ← max(',
    piece('inertia', 'ω v'),
    ', ',
    piece('own', 'φ_p r_p (p − x)'),
    ', ',
    piece('social', 'φ_g r_g (g − x)'),
    ')',
  ],
  settings: coefficientSettings,
  needsBudget: true,
  defaults: () => ({ omega: 0.9, omegaEnd: 0.4, phiP: 2, phiG: 2 }),
  check: checkTourSettings,
  start: ({ size }): EdgeSet[] => Array.from({ length: size }, () => sum()),
  rules(swarm, settings, velocities) {
    const { omega, phiP, phiG } = coefficientsNow(swarm, settings);
    const { state, random, landscape } = swarm;
    return {
      steer(particle) {
        const x = rowOf(swarm, state.position, particle);
        const [toOwn, toGuide] = [particle, swarm.guide(particle)].map((i) =>
          edgeDifference(rowOf(swarm, state.bestPosition, i), x),
        );
        const inertia = scaled(() => omega, velocities[particle]);
        const own = scaled(() => phiP * random.next(), certain(toOwn));
        const social = scaled(() => phiG * random.next(), certain(toGuide));
        const velocity = (velocities[particle] = sum(inertia, own, social));
        const alpha = random.next();
        const position = moved(
          x,
          velocity,
          alpha,
          random.below(x.length),
          ofKind('tour', landscape.problem).atlas,
        );
        const operatorSteps = swarm.trace && [
          operatorStep('difference', 'p − x', toOwn.map(edgeEnds), 'own'),
          operatorStep('difference', 'g − x', toGuide.map(edgeEnds), 'social'),
          operatorStep('scaling', 'ω v', listed(inertia), 'inertia'),
          operatorStep('scaling', 'φ_p r_p (p − x)', listed(own), 'own'),
          operatorStep('scaling', 'φ_g r_g (g − x)', listed(social), 'social'),
          operatorStep('sum', 'v', listed(velocity)),
          operatorStep(
            'move',
            `v ≥ ${alpha.toFixed(2)}`,
            listed(velocity).filter((item) => item[2] >= alpha),
          ),
        ];
        return { position, keepsVelocity: true, operatorSteps };
      },
    };
  },
  operators: {
    item: 'edge',
    difference: msg('the edges of one tour that the other lacks'),
    scaling: msg('multiply each edge’s possibility, up to 1'),
    sum: msg('keep each edge’s largest possibility'),
    move: msg('build a tour from likely edges, then old ones, then near ones'),
  },
});

export const card: Card = {
  id: 'set-based',
  idea: msg(
    'A tour is a set of edges, and a velocity says how much the particle wants each edge that it lacks. A move builds a new tour that takes wanted edges where it can.',
  ),
  source: msg('after Chen, Zhang, Chung, Zhong, Wu and Shi 2010'),
  fidelity: msg(
    'The plain form, without comprehensive learning; the cap at 1 and the single threshold per move are unconfirmed. It always picks the nearest of the allowed cities, a greedy help that swap PSO does not get.',
  ),
  drawn: msg(
    'The best tour, over the edges that the particles use most. The inspector lists each operator’s edges.',
  ),
  scene: { problem: 'tsp', dimensions: 40 },
  watch: msg('The tangle of edges thins to a few that most particles share.'),
};
