import { msg } from '../../locales/message.ts';
import { cosTurns, sinTurns } from '../../core/math/trigonometry.ts';
import { defineTopology } from '../../core/topology.ts';
import { listedNetwork, range } from './listedNetwork.ts';

const HUB = 0;

export const wheel = defineTopology({
  id: 'wheel',
  name: msg('Wheel'),
  summary: msg(
    'Particle 0 hears everyone and the rest hear only it, so all news passes through it.',
  ),
  connect: (swarm) => listedNetwork((i) => (i === HUB ? range(0, swarm.size) : [HUB])),
  layout: (size) =>
    range(0, size).map((i) => {
      const turns = (i - 1) / (size - 1);
      return i === HUB ? [0.5, 0.5] : [(1 + sinTurns(turns)) / 2, (1 - cosTurns(turns)) / 2];
    }),
});
