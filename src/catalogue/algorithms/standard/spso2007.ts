// Standard PSO 2007 (Clerc 2012): as 2006, but in shuffled order, and no memory pulls twice.
//
//   v ← ω v + U(0, c) (p − x) + U(0, c) (g − x),   the last term dropped where g is its own p

import { msg } from '../../../locales/message.ts';
import { range } from '../../topologies/listedNetwork.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_TERMS, piece } from '../terms.ts';
import {
  showLinks,
  shuffleTurns,
  STANDARD_DEFAULTS,
  standardSettings,
  standardSize,
  turnOrder,
} from './shared/standard.ts';

export const spso2007 = defineAlgorithm({
  id: 'spso-2007',
  name: msg('Standard PSO 2007'),
  family: 'standard',
  settings: { ...standardSettings, shuffleTurns },
  equation: [
    'v ← ',
    piece('inertia', 'ω v'),
    ' + ',
    piece('own', 'φ_p r_p (p − x)'),
    ' + ',
    piece('social', '[g ≠ p] φ_g r_g (g − x)'),
  ],
  terms: BASIC_TERMS,
  supportsLinkProbability: true,
  defaults: (dimensions) => ({
    ...STANDARD_DEFAULTS,
    particles: standardSize(dimensions),
    startVelocity: 'half-diff',
    linkDrawing: 'pairs',
  }),
  rules(swarm, settings) {
    const guided = velocityRule(swarm, settings);
    const unguided = velocityRule(swarm, { omega: settings.omega, phiP: settings.phiP, phiG: 0 });
    return {
      order: turnOrder(swarm, settings.shuffleTurns),
      steer: (particle) => (swarm.guide(particle) === particle ? unguided : guided)(particle),
    };
  },
  legend: [{ shape: 'line', role: 'social', name: msg('the best informs') }],
  display: (swarm) => ({
    ...showLinks(swarm),
    groups: range(0, swarm.size).map((i) => Number(swarm.guide(i) === i)),
    groupNames: [msg('two pulls'), msg('own guide: one pull')],
  }),
});

export const card: Card = {
  id: 'spso-2007',
  idea: msg(
    'In the 2006 standard, a particle that is the best of its informants is pulled twice towards the same place. Here it drops the social pull, and the particles take their turns in random order.',
  ),
  source: msg('Standard PSO 2007, as described by Clerc 2012'),
  fidelity: msg(
    'Follows Clerc’s description. Links are drawn pair by pair, as in a port of the 2007 program, which ships with shuffling off. The one pull c appears here as two equal ones.',
  ),
  drawn: msg(
    'Particles that are their own guide have another shape. Lines join the holder of the best memory to those that it informs.',
  ),
  scene: { problem: 'rastrigin', speed: 1, inspect: 0, panel: 'inspector' },
  watch: msg(
    'Pick a particle that is its own guide: its social term is 0, unless an informant overtakes it before its turn.',
  ),
};
