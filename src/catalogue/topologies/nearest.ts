import { msg } from '../../locales/message.ts';
import { setting } from '../../core/settings/declaration.ts';
import { whole } from '../../core/settings/valueTypes.ts';
import { defineTopology } from '../../core/topology.ts';
import { copyPlaces, MAX_MEASURED_PARTICLES, nearestNetwork } from './nearestNetwork.ts';

export const nearest = defineTopology({
  id: 'nearest',
  name: msg('Nearest'),
  summary: msg('Each hears the m others that are closest to it, so the links change as they move.'),
  settings: {
    nearestCount: setting({
      label: msg('Neighbours heard'),
      symbol: 'm',
      help: msg('How many of the closest particles each one hears.'),
      type: whole(1, MAX_MEASURED_PARTICLES),
      default: 4,
      live: true,
      slider: { min: 1, max: 20, step: 1 },
    }),
  },
  maxParticles: MAX_MEASURED_PARTICLES,
  start: copyPlaces,
  connect: (swarm, { nearestCount }, places) => nearestNetwork(swarm, places, () => nearestCount),
});
