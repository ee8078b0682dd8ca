import { msg } from '../../locales/message.ts';
import { setting } from '../../core/settings/declaration.ts';
import { whole } from '../../core/settings/valueTypes.ts';
import { defineTopology } from '../../core/topology.ts';
import { listedNetwork } from './listedNetwork.ts';

export const ringK = defineTopology({
  id: 'ring-k',
  name: msg('Wide ring'),
  summary: msg('Each hears k neighbours on either side: a dial from ring to global.'),
  settings: {
    ringRadius: setting({
      label: msg('Neighbours each side'),
      symbol: 'k',
      help: msg('How far along the ring a particle hears.'),
      type: whole(1, 100),
      default: 2,
      live: true,
      slider: { min: 1, max: 15, step: 1 },
    }),
  },
  maxParticles: 10_000,
  connect: (swarm, { ringRadius }) =>
    listedNetwork((i) => {
      const { size } = swarm;
      const heard: number[] = [];
      for (let k = 1; k <= ringRadius && k < size; k++) {
        heard.push((i + size - k) % size, (i + k) % size);
      }
      return heard;
    }),
});
