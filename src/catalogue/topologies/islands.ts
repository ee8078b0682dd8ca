// Separate global-best swarms on a ring. At each migration, every island's best memory takes the
// place of the next island's worst, if it is better.

import { isBetter } from '../../core/isBetter.ts';
import { msg } from '../../locales/message.ts';
import type { Swarm } from '../../core/Swarm.ts';
import { row } from '../../core/math/vectors.ts';
import { setting } from '../../core/settings/declaration.ts';
import { whole } from '../../core/settings/valueTypes.ts';
import { setMemory } from '../../core/memories.ts';
import { defineTopology } from '../../core/topology.ts';
import { bestOf, listedNetwork, range } from './listedNetwork.ts';

function migrate(swarm: Swarm, members: number[][]): void {
  const { bestPosition, bestCost } = swarm.state;
  // All set out before any arrives, so news travels one hop at a time.
  const migrants = members
    .map((island) => bestOf(island, bestCost))
    .map((i) => ({ position: row(bestPosition, i, swarm.dimensions), cost: bestCost[i] }));
  migrants.forEach(({ position, cost }, from) => {
    const hosts = members[(from + 1) % members.length];
    const worst = hosts.reduce((a, b) => (isBetter(bestCost[a], bestCost[b]) ? b : a));
    if (isBetter(cost, bestCost[worst])) setMemory(swarm, worst, position, cost);
  });
}

export const islands = defineTopology({
  id: 'islands',
  name: msg('Islands'),
  summary: msg('Separate swarms on a ring. Now and then each sends its best to the next.'),
  settings: {
    islandCount: setting({
      label: msg('Islands'),
      help: msg('How many swarms the particles are split into.'),
      type: whole(2, 100),
      default: 3,
      live: true,
      slider: { min: 2, max: 8, step: 1 },
    }),
    migrationInterval: setting({
      label: msg('Migration interval'),
      help: msg('How many iterations pass between migrations.'),
      type: whole(1, 1e9),
      default: 20,
      live: true,
      slider: { min: 1, max: 100, step: 1 },
    }),
  },
  maxParticles: 2000,
  connect(swarm, { islandCount, migrationInterval }) {
    const count = Math.min(islandCount, swarm.size);
    const all = range(0, swarm.size);
    const groups = all.map((i) => Math.floor((i * count) / swarm.size));
    const members = range(0, count).map((island) => all.filter((i) => groups[i] === island));
    return {
      ...listedNetwork((i) => members[groups[i]]),
      groups,
      after() {
        if (swarm.state.iteration % migrationInterval === 0) migrate(swarm, members);
      },
    };
  },
});
