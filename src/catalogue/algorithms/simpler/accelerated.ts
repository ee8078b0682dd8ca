// Accelerated PSO: Yang (2010). In iteration t, with L the box's width and z standard normal:
//
//   x ← x + β (g − x) + α γᵗ L z

import { piece } from '../terms.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { msg } from '../../../locales/message.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { because } from '../../../core/settings/part.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';

const share = real(0, 1);

/** Fills `position`, first with z and then with where the particle goes. `jitter` is α γᵗ. */
function nextPosition(
  swarm: Swarm,
  particle: number,
  beta: number,
  jitter: number,
  position: Float64Array,
): Float64Array {
  const { dimensions, random, trace } = swarm;
  const { position: x, bestPosition: p } = swarm.state;
  const { lower, upper } = swarm.landscape;
  const guideStart = swarm.guide(particle) * dimensions;
  random.fillNormal(position);
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    const z = position[d];
    const deviation = jitter * (upper[d] - lower[d]);
    const social = beta * (p[guideStart + d] - x[k]);
    const chance = deviation * z;
    position[d] = x[k] + social + chance;
    trace?.push({ z, deviation, social, chance });
  }
  return position;
}

export const accelerated = defineAlgorithm({
  id: 'accelerated',
  name: msg('Accelerated PSO'),
  family: 'simpler',
  settings: {
    approach: setting({
      label: msg('Pull to swarm best'),
      symbol: 'β',
      role: 'social',
      help: msg('The share of the way to the swarm’s best that a particle covers in each step.'),
      type: share,
      default: 0.5,
      live: true,
      slider: { min: 0, max: 1, step: 0.01 },
    }),
    jitter: setting({
      label: msg('Jitter'),
      symbol: 'α',
      role: 'chance',
      help: msg(
        'The deviation of the random step before any decay, as a fraction of the box’s width.',
      ),
      type: share,
      default: 0.2,
      live: true,
      slider: { min: 0, max: 0.5, step: 0.01 },
    }),
    jitterKept: setting({
      label: msg('Jitter kept'),
      symbol: 'γ',
      role: 'chance',
      help: msg('The jitter is multiplied by this in every iteration.'),
      type: share,
      default: 0.95,
      live: true,
      slider: { min: 0.7, max: 1, step: 0.005 },
    }),
  },
  without: {
    ...because(
      msg('It must be left out with {part}, because it has no velocity.'),
      'vmax',
      'startVelocity',
    ),
    ...because(
      msg('It must be left out with {part}, because all move at once to one shared best.'),
      'topology',
      'update',
      'reevaluate',
    ),
  },
  hasMemory: false,
  defaults: () => ({ particles: 25, update: 'sync' as const }),
  equation: ['x ← x + ', piece('social', 'β (g − x)'), ' + ', piece('chance', 'α γᵗ L z')],
  terms: [
    { id: 'social', role: 'social', notation: 'β (g − x)', uses: ['g'], pullsTowards: 'g' },
    { id: 'chance', role: 'chance', notation: 'α γᵗ L z', factor: 'z' },
  ],
  start: (): { decay: number } => ({ decay: 1 }),
  rules(swarm, { approach, jitter, jitterKept }, memory) {
    const position = new Float64Array(swarm.dimensions);
    memory.decay *= jitterKept;
    const jitterNow = jitter * memory.decay;
    return {
      steer: (particle) => ({
        position: nextPosition(swarm, particle, approach, jitterNow, position),
      }),
    };
  },
  legend: [{ shape: 'ellipse', role: 'chance', name: msg('spread of one move') }],
  moveMarks: ({ position, trace }) => [
    {
      shape: 'ellipse',
      role: 'chance',
      centre: position.map((x, d) => x + trace[d].social),
      radii: trace.map(({ deviation }) => deviation),
      label: msg('jitter'),
    },
  ],
});

export const card: Card = {
  id: 'accelerated',
  idea: msg(
    'Particles have no velocity and no memory: each goes part of the way to the swarm’s best, and then takes a random step. That step shrinks by the clock, as in simulated annealing, however well the search is going.',
  ),
  source: msg('Yang 2010'),
  fidelity: msg(
    'The rule and defaults of Yang’s demonstration program, except that an equally good point does not replace the best. It is not Adaptive PSO, which is also called APSO.',
  ),
  drawn: msg(
    'The random step of the selected particle, or else the first, as an ellipse at one standard deviation round the point that the pull takes it to.',
  ),
  scene: { problem: 'rastrigin', speed: 8 },
  watch: msg(
    'The whole swarm is one cloud round the best point, and it halves in width about every 14 iterations. Lower γ and it freezes sooner, wherever it is.',
  ),
};
