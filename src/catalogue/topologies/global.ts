import { msg } from '../../locales/message.ts';
import { defineTopology } from '../../core/topology.ts';

export const global = defineTopology({
  id: 'global',
  name: msg('Global'),
  summary: msg('Everyone hears everyone, so good news spreads at once. Also called gbest.'),
  connect: (swarm) => ({
    informants: () => Array.from({ length: swarm.size }, (_, i) => i),
    guide: (particle, bestCost, leader) => (bestCost[leader] < Infinity ? leader : particle),
  }),
});
