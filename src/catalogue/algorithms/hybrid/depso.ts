// DEPSO, after Zhang and Xie (2003). Odd iterations follow the basic rule. Even ones move nobody:
// p is replaced by y if y is better, where y is p with some coordinates taken from
//
//   g + (pa − pb + pc − pe) / 2,  for four random particles a, b, c and e

import { range } from '../groups.ts';
import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';
import { noGains, offer, type Gains } from './shared/offers.ts';

function fillTrial(swarm: Swarm, particle: number, crossover: number, trial: Float64Array): void {
  const { random, dimensions, size } = swarm;
  const p = swarm.state.bestPosition;
  // Where each of these personal bests begins in the table.
  const g = swarm.guide(particle) * dimensions;
  const [a, b, c, e] = range(4).map(() => random.below(size) * dimensions);
  const forced = random.below(dimensions);
  for (let d = 0; d < dimensions; d++) {
    const isCrossed = d === forced || random.next() < crossover;
    trial[d] = isCrossed
      ? p[g + d] + (p[a + d] - p[b + d] + p[c + d] - p[e + d]) / 2
      : p[particle * dimensions + d];
  }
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
      type: real(0, 1),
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
    *after() {
      Object.assign(gains, noGains());
      if (!isEvolving(swarm)) return;
      const trial = new Float64Array(swarm.dimensions);
      for (let i = 0; i < swarm.size; i++) {
        fillTrial(swarm, i, settings.memoryCrossover, trial);
        offer(swarm, i, trial, gains);
        yield;
      }
    },
  }),
  coefficients: (swarm, settings) => coefficientsNow(swarm, settings),
  legend: [{ shape: 'line', role: 'chance', name: msg('improved by evolution') }],
  display: (swarm, _, { count, lines }) => ({
    caption: !isEvolving(swarm)
      ? msg('Next: DE on the bests, nobody moves')
      : count > 0
        ? msg('DE improved {count}. Next: particles move', { count })
        : msg('Next: particles move'),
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
