// MOPSO: Coello Coello, Pulido and Lechuga (2004).
//
//   v ← ω v + φp rp (p − x) + φg rg (l − x), with the leader l from a sparse cell of the archive

import type { Pausable } from '../../../core/task.ts';
import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { pow } from '../../../core/math/exponential.ts';
import { dominates } from '../../problems/multiObjective/front.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import type { FrontPoint } from '../../../core/state.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { INERTIA, OWN, piece } from '../terms.ts';
import {
  archiveSize,
  firstMemory,
  followLeader,
  keepAsBest,
  LEADER,
  pointOf,
  TWO_OBJECTIVES,
  updateArchive,
  type FrontMemory,
} from './shared/archive.ts';

const DIVISIONS = 30;

/** The members of each occupied cell of a grid laid over the front. */
export function gridCells(front: readonly FrontPoint[]): number[][] {
  const cells = new Map<number, number[]>();
  front.forEach(({ values }, member) => {
    const [across, up] = values.map((value, k) => {
      const [from, to] = [front[0].values[k], front.at(-1)!.values[k]];
      return Math.min(
        DIVISIONS - 1,
        Math.floor((DIVISIONS * (value - Math.min(from, to))) / Math.abs(to - from)) || 0,
      );
    });
    cells.set(across * DIVISIONS + up, [...(cells.get(across * DIVISIONS + up) ?? []), member]);
  });
  return [...cells.values()];
}

/** A cell by roulette, the emptier the likelier, and then any of its members. */
export function drawLeader({ random }: Swarm, cells: readonly number[][]): number {
  let ticket = random.next() * cells.reduce((sum, { length }) => sum + 1 / length, 0);
  const cell = cells.find(({ length }) => (ticket -= 1 / length) < 0) ?? cells.at(-1)!;
  return cell[random.below(cell.length)];
}

function* archiveAndLead(
  swarm: Swarm,
  maxSize: number,
  memory: FrontMemory,
): Pausable<FrontMemory> {
  const front = yield* updateArchive(swarm, maxSize, (full) => {
    const fullest = gridCells(full).reduce((a, b) => (b.length > a.length ? b : a));
    return fullest[swarm.random.below(fullest.length)];
  });
  const cells = gridCells(front);
  memory.leaders = memory.bests.map((own) =>
    front.length > 0 ? front[drawLeader(swarm, cells)] : own,
  );
  return memory;
}

export const mopso = defineAlgorithm({
  ...TWO_OBJECTIVES,
  id: 'mopso',
  name: msg('MOPSO'),
  equation: [
    'v ← ',
    piece('inertia', 'ω v'),
    ' + ',
    piece('own', 'φ_p r_p (p − x)'),
    ' + ',
    piece('social', 'φ_g r_g (l − x)'),
  ],
  terms: [INERTIA, OWN, LEADER],
  needsBudget: true,
  settings: {
    ...coefficientSettings,
    archiveSize,
    mutationRate: setting({
      label: msg('Mutation'),
      role: 'chance',
      help: msg('How long into the run particles are still thrown about at random.'),
      type: real(0, 1),
      default: 0.5,
      live: true,
      slider: { min: 0, max: 1, step: 0.05 },
    }),
  },
  defaults: () => ({
    omega: 0.4,
    phiP: 1,
    phiG: 1,
    particles: 100,
    walls: 'rebound',
    startVelocity: 'zero',
  }),
  *start(swarm, settings): Pausable<FrontMemory> {
    return yield* archiveAndLead(swarm, settings.archiveSize, yield* firstMemory(swarm));
  },
  rules(swarm, settings, memory) {
    const { random, state, dimensions, landscape } = swarm;
    const steer = velocityRule(swarm, coefficientsNow(swarm, settings));
    const mutation =
      settings.mutationRate > 0 ? pow(1 - swarm.progress, 5 / settings.mutationRate) : 0;
    return {
      steer: (particle) => followLeader(swarm, steer, particle, memory),
      disturb(particle) {
        if (random.next() >= mutation) return;
        const d = random.below(dimensions);
        const [x, reach] = [
          state.position[particle * dimensions + d],
          mutation * landscape.width(d),
        ];
        state.position[particle * dimensions + d] = random.between(
          Math.max(landscape.lower[d], x - reach),
          Math.min(landscape.upper[d], x + reach),
        );
      },
      remember(particle) {
        const [now, best] = [pointOf(swarm, particle).values, memory.bests[particle].values];
        if (dominates(now, best) || (!dominates(best, now) && random.next() < 0.5))
          keepAsBest(swarm, memory, particle);
      },
      *after() {
        yield* archiveAndLead(swarm, settings.archiveSize, memory);
      },
    };
  },
  display: (_swarm, _settings, { leaders }) => ({ leaders }),
});

export const card: Card = {
  id: 'mopso',
  idea: msg(
    'With two objectives there is no single best, so the swarm keeps an archive of the points that nothing beats in both. Each particle follows a leader from a sparsely filled part of that archive.',
  ),
  source: msg('after Coello Coello, Pulido and Lechuga 2004'),
  fidelity: msg(
    'Written from implementations rather than the paper: the defaults and the details of the mutation are unconfirmed. The grid has 30 divisions.',
  ),
  drawn: msg('The archive in both spaces, and a line from each particle to its leader.'),
  scene: { problem: 'fonseca-fleming', dimensions: 2, particles: 30, layers: ['optimum', 'links'] },
  watch: msg(
    'The archive spreads along the true front, because leaders come from its empty stretches.',
  ),
};
