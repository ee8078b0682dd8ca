// Vector evaluated PSO: Parsopoulos and Vrahatis (2002). Each half of the swarm judges by one
// objective, and follows the best of the other half.

import { isBetter } from '../../../core/isBetter.ts';
import type { Pausable } from '../../../core/task.ts';
import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { INERTIA, OWN, piece } from '../terms.ts';
import {
  archiveSize,
  everyone,
  firstMemory,
  followLeader,
  keepAsBest,
  LEADER,
  mostCrowded,
  pointOf,
  TWO_OBJECTIVES,
  updateArchive,
  type FrontMemory,
} from './shared/archive.ts';

const objectiveOf = (particle: number): number => particle % 2;

function* archiveAndLead(
  swarm: Swarm,
  maxSize: number,
  memory: FrontMemory,
): Pausable<FrontMemory> {
  yield* updateArchive(swarm, maxSize, mostCrowded);
  const champions = [0, 1].map((k) =>
    memory.bests
      .filter((_, particle) => objectiveOf(particle) === k)
      .reduce((a, b) => (isBetter(b.values[k], a.values[k]) ? b : a)),
  );
  memory.leaders = everyone(swarm, (particle) => champions[1 - objectiveOf(particle)]);
  return memory;
}

export const vepso = defineAlgorithm({
  ...TWO_OBJECTIVES,
  id: 'vepso',
  name: msg('VEPSO'),
  equation: [
    'v ← ',
    piece('inertia', 'ω v'),
    ' + ',
    piece('own', 'φ_p r_p (p − x)'),
    ' + ',
    piece('social', 'φ_g r_g (l − x)'),
  ],
  terms: [INERTIA, OWN, LEADER],
  minParticles: 2,
  settings: { ...coefficientSettings, archiveSize },
  *start(swarm, settings): Pausable<FrontMemory> {
    return yield* archiveAndLead(swarm, settings.archiveSize, yield* firstMemory(swarm));
  },
  rules(swarm, settings, memory) {
    const steer = velocityRule(swarm, coefficientsNow(swarm, settings));
    return {
      steer: (particle) => followLeader(swarm, steer, particle, memory),
      remember(particle) {
        const k = objectiveOf(particle);
        if (isBetter(pointOf(swarm, particle).values[k], memory.bests[particle].values[k]))
          keepAsBest(swarm, memory, particle);
      },
      *after() {
        yield* archiveAndLead(swarm, settings.archiveSize, memory);
      },
    };
  },
  display: (swarm, _settings, { leaders }) => ({
    leaders,
    groups: everyone(swarm, objectiveOf),
    groupNames: [msg('seeks f₁'), msg('seeks f₂')],
  }),
});

export const card: Card = {
  id: 'vepso',
  idea: msg(
    'Two swarms each care about one objective only, but each is drawn to the best of the other. Torn between the two, their particles sweep over the compromises.',
  ),
  source: msg('after Parsopoulos and Vrahatis 2002'),
  fidelity: msg(
    'The archive, pruned by crowding, is a later addition. The coefficients are this lab’s usual ones, and the swarms exchange their bests once in each iteration.',
  ),
  drawn: msg(
    'The two swarms in different shapes, and a line from each particle to the other swarm’s best.',
  ),
  scene: { problem: 'fonseca-fleming', dimensions: 2, layers: ['bests', 'optimum', 'links'] },
  watch: msg(
    'Personal bests gather at the two ends of the front, while the particles keep swinging between them.',
  ),
};
