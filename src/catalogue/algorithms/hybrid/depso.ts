// DEPSO, after Zhang and Xie (2003). Odd iterations follow the basic rule. Even ones move nobody:
// p is replaced by y if y is better, where y is p with some coordinates taken from
//
//   g + (pa − pb + pc − pd) / 2,  for four random particles a, b, c and d

import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import { rowOf } from '../../../core/population.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { BASIC_EQUATION, BASIC_TERMS, velocityRule } from '../velocityRule.ts';
import { noGains, offer, type Gains } from './shared/offers.ts';

function trialFor(swarm: Swarm, particle: number, crossover: number): Float64Array {
  const { random, state, size } = swarm;
  const bestOf = (one: number): Float64Array => rowOf(swarm, state.bestPosition, one);
  const g = bestOf(swarm.guide(particle));
  const [pa, pb, pc, pd] = Array.from({ length: 4 }, () => bestOf(random.below(size)));
  const forced = random.below(swarm.dimensions);
  return bestOf(particle).map((p, d) =>
    d === forced || random.next() < crossover ? g[d] + (pa[d] - pb[d] + pc[d] - pd[d]) / 2 : p,
  );
}

const isEvolving = ({ state }: Swarm): boolean => state.iteration % 2 === 0;

export const depso = defineAlgorithm({
  id: 'depso',
  name: msg('With differential evolution (DEPSO)'),
  family: 'hybrid',
  settings: {
    ...coefficientSettings,
    memoryCrossover: setting({
      label: msg('Crossover rate'),
      role: 'chance',
      help: msg('The chance that a trial changes each coordinate of p. One always changes.'),
      type: real('a number from 0 to 1', 0, 1),
      default: 0.9,
      live: true,
      slider: { min: 0, max: 1, step: 0.01 },
    }),
  },
  minParticles: 2,
  maxParticles: 10_000,
  defaults: () => ({ omega: 0.4, phiP: 2, phiG: 2 }),
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  start: (): Gains => noGains(),
  rules: (swarm, settings, gains) => ({
    order: isEvolving(swarm) ? [] : undefined,
    steer: velocityRule(swarm, coefficientsNow(swarm, settings)),
    after() {
      Object.assign(gains, noGains());
      for (let i = 0; isEvolving(swarm) && i < swarm.size; i++) {
        offer(swarm, i, trialFor(swarm, i, settings.memoryCrossover), gains);
      }
    },
  }),
  coefficients: (swarm, settings) => coefficientsNow(swarm, settings),
  legend: [{ shape: 'line', role: 'chance', name: 'improved by evolution' }],
  display: (swarm, _, { count, lines }) => ({
    caption: !isEvolving(swarm)
      ? 'Next: DE on the bests, nobody moves'
      : `${count > 0 ? `DE improved ${count}. ` : ''}Next: particles move`,
    marks: lines,
  }),
});

export const card: Card = {
  id: 'depso',
  idea: msg(
    'Iterations of PSO alternate with iterations of differential evolution on the personal bests. A trial lies near g, off by the differences between random memories, so even a particle that has come to rest goes on improving its memory.',
  ),
  source: msg('after Zhang and Xie 2003'),
  fidelity: msg(
    'The trial point is that of Xie’s own code, which picks between the two steps at random. The strict alternation and the coefficients are second-hand. The differential step always passes a discovery on at once.',
  ),
  drawn: msg(
    'After a differential step, a line from each improved personal best’s old place to its new one.',
  ),
  scene: { problem: 'rosenbrock', particles: 15, speed: 1, layers: ['bests', 'optimum'] },
  watch: msg(
    'In every second iteration the particles stand still, and their personal bests jump instead.',
  ),
};
