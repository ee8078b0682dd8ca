// SMPSO: Nebro, Durillo, García-Nieto, Coello Coello, Luna and Alba (2009), as in jMetal.
//
//   v ← χ (0.1 v + c₁ rp (p − x) + c₂ rg (l − x)), with c₁ and c₂ drawn from 1.5 to 2.5

import type { Pausable } from '../../../core/task.ts';
import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { pow } from '../../../core/math/exponential.ts';
import { clamp } from '../../../core/math/vectors.ts';
import { crowdingDistances, dominates } from '../../problems/multiObjective/front.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { INERTIA, OWN, piece } from '../terms.ts';
import {
  archiveSize,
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

const INERTIA_WEIGHT = 0.1;
const MUTATED_EVERY = 6;
const MUTATION_POWER = 21;

/** χ, which is negative for φ above 4: no absolute value is taken, and the published results rely on that. */
export const constriction = (phi: number): number =>
  phi <= 4 ? 1 : 2 / (2 - phi - Math.sqrt(phi * phi - 4 * phi));

/** Deb's polynomial mutation of a coordinate that lies at `share` of the way across the box. */
function mutate(share: number, u: number): number {
  const towards = (room: number, v: number): number =>
    1 - pow(2 * v + (1 - 2 * v) * pow(1 - room, MUTATION_POWER), 1 / MUTATION_POWER);
  return clamp(u <= 0.5 ? share - towards(share, u) : share + towards(1 - share, 1 - u), 0, 1);
}

function* archiveAndLead(
  swarm: Swarm,
  maxSize: number,
  memory: FrontMemory,
): Pausable<FrontMemory> {
  const front = yield* updateArchive(swarm, maxSize, mostCrowded);
  const room = crowdingDistances(front);
  memory.leaders = memory.bests.map((own) => {
    const [a, b] = [swarm.random.below(front.length), swarm.random.below(front.length)];
    return front[room[b] > room[a] ? b : a] ?? own;
  });
  return memory;
}

export const smpso = defineAlgorithm({
  ...TWO_OBJECTIVES,
  id: 'smpso',
  name: msg('SMPSO'),
  equation: [
    'v ← χ (',
    piece('inertia', '0.1 v'),
    ' + ',
    piece('own', 'c_1 r_p (p − x)'),
    ' + ',
    piece('social', 'c_2 r_g (l − x)'),
    ')',
  ],
  terms: [
    { ...INERTIA, notation: 'χ 0.1 v' },
    { ...OWN, notation: 'χ c_1 r_p (p − x)' },
    { ...LEADER, notation: 'χ c_2 r_g (l − x)' },
  ],
  settings: { archiveSize },
  defaults: () => ({ particles: 100, vmax: 0.5, walls: 'rebound', startVelocity: 'zero' }),
  *start(swarm, settings): Pausable<FrontMemory> {
    return yield* archiveAndLead(swarm, settings.archiveSize, yield* firstMemory(swarm));
  },
  rules(swarm, settings, memory) {
    const { random, state, dimensions, landscape } = swarm;
    return {
      steer(particle) {
        const [c1, c2] = [random.between(1.5, 2.5), random.between(1.5, 2.5)];
        const chi = constriction(c1 + c2);
        const steer = velocityRule(
          swarm,
          { omega: chi * INERTIA_WEIGHT, phiP: chi * c1, phiG: chi * c2 },
          true,
        );
        followLeader(swarm, steer, particle, memory, { χ: chi, c_1: c1, c_2: c2 });
      },
      disturb(particle) {
        for (
          let d = 0, k = particle * dimensions;
          particle % MUTATED_EVERY === 0 && d < dimensions;
          d++, k++
        ) {
          if (random.next() * dimensions >= 1) continue;
          const share = clamp((state.position[k] - landscape.lower[d]) / landscape.width(d), 0, 1);
          state.position[k] = Math.min(
            landscape.upper[d],
            landscape.lower[d] + landscape.width(d) * mutate(share, random.next()),
          );
        }
      },
      remember(particle) {
        if (!dominates(memory.bests[particle].values, pointOf(swarm, particle).values))
          keepAsBest(swarm, memory, particle);
      },
      *after() {
        yield* archiveAndLead(swarm, settings.archiveSize, memory);
      },
    };
  },
  factors: ['χ', 'c_1', 'c_2'],
  display: (_swarm, _settings, { leaders }) => ({ leaders }),
});

export const card: Card = {
  id: 'smpso',
  idea: msg(
    'Speed-constrained multi-objective PSO draws new coefficients for every move and caps the velocity, so particles neither stall nor pile up on the walls. Leaders come from the uncrowded parts of the archive, and every sixth particle is mutated.',
  ),
  source: msg('Nebro, Durillo, García-Nieto, Coello Coello, Luna and Alba 2009'),
  fidelity: msg(
    'Follows the authors’ jMetal code, including its constriction factor, which is negative when c₁ + c₂ is above 4.',
  ),
  drawn: msg('The archive in both spaces, and a line from each particle to its leader.'),
  scene: { problem: 'zdt1', speed: 15, maxIterations: 250 },
  watch: msg('In 30 dimensions the front sinks onto the true one, and the hypervolume nears 2/3.'),
};
