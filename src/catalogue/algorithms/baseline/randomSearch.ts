// Pure random search: what any method must beat.
//
//   x ← a uniform point of the box

import { piece } from '../terms.ts';
import { msg } from '../../../locales/message.ts';
import { randomPoint, rowOf } from '../../../core/population.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { JUMP, UNUSED_WHEN_INDEPENDENT, noLinks } from './shared/independentSearch.ts';

export const randomSearch = defineAlgorithm({
  id: 'random-search',
  name: msg('Random search'),
  family: 'baseline',
  settings: {},
  without: UNUSED_WHEN_INDEPENDENT,
  equation: {
    sentence: msg('{rule}, uniform in the box'),
    parts: { rule: ['x ← ', piece('chance', 'u')] },
  },
  terms: [JUMP],
  hasMemory: false,
  network: noLinks,
  rules(swarm) {
    const { state, dimensions, trace } = swarm;
    const position = new Float64Array(dimensions);
    return {
      steer(particle) {
        randomPoint(swarm, position);
        if (trace)
          rowOf(swarm, state.position, particle).forEach((x, d) =>
            trace.push({ u: position[d], jump: position[d] - x }),
          );
        return { position };
      },
    };
  },
  legend: [{ shape: 'box', role: 'chance', name: msg('where points are drawn') }],
  display: ({ landscape: { lower, upper } }) => ({
    marks: [{ shape: 'box', role: 'chance', from: lower, to: upper, label: msg('anywhere alike') }],
  }),
});

export const card: Card = {
  id: 'random-search',
  idea: msg(
    'Every point is drawn uniformly from the box, whatever was found before, and the best one is kept. A method that cannot beat this with the same number of evaluations has learnt nothing from them.',
  ),
  source: msg('The textbook baseline'),
  fidelity: msg('Exact. The number of particles only says how many points make an iteration.'),
  drawn: msg('The region that the next points come from, which is always the whole box.'),
  scene: { problem: 'sphere', layers: ['optimum'], speed: 8 },
  watch: msg('The points never gather, and improvements of the best become ever rarer.'),
};
