import { defineTopology } from '../../core/topology.ts';

export const global = defineTopology({
  id: 'global',
  name: 'Global',
  summary: 'Everyone hears everyone, so good news spreads at once. Also called gbest.',
  connect: (swarm) => ({
    informants: () => Array.from({ length: swarm.size }, (_, i) => i),
    guide: (particle, bestCost, leader) => (bestCost[leader] < Infinity ? leader : particle),
  }),
});
