// Standard PSO 2006 (Clerc 2012): the basic rule, with every choice made.
//
//   v ← ω v + U(0, c) (p − x) + U(0, c) (g − x),   ω = 1 / (2 ln 2),   c = φp = φg = ½ + ln 2

import { msg } from '../../../locales/message.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';
import { showLinks, STANDARD_DEFAULTS, standardSettings, standardSize } from './shared/standard.ts';

export const spso2006 = defineAlgorithm({
  id: 'spso-2006',
  name: msg('Standard PSO 2006'),
  family: 'standard',
  settings: standardSettings,
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  supportsLinkProbability: true,
  defaults: (dimensions) => ({
    ...STANDARD_DEFAULTS,
    particles: standardSize(dimensions),
    startVelocity: 'half-diff',
  }),
  rules: (swarm, settings) => ({ steer: velocityRule(swarm, settings) }),
  coefficients: ({ network }, { omega, phiP, phiG }) =>
    network.linkProbability === undefined ? { omega, phiP, phiG } : undefined,
  legend: [{ shape: 'line', role: 'social', name: msg('the best informs') }],
  display: showLinks,
});

export const card: Card = {
  id: 'spso-2006',
  idea: msg(
    'The basic rule with every choice made, so that papers have one version to compare with. Each particle informs up to three others at random, and all links are drawn afresh after an iteration that finds nothing better.',
  ),
  source: msg('Standard PSO 2006, as described by Clerc 2012'),
  fidelity: msg(
    'Follows the 2006 C program: its coefficients, swarm size, start, walls and links. Its one pull c appears here as two equal ones.',
  ),
  drawn: msg(
    'Lines join the holder of the best memory to the particles that it informs. The caption says whether the links were kept.',
  ),
  scene: { problem: 'rastrigin', speed: 1, panel: 'network' },
  watch: msg(
    'The network stays as it is after an iteration that improves the best, and is drawn afresh after any other.',
  ),
};
