// After Suganthan (1999). His neighbourhood is a growing distance; this one is a growing count of
// the nearest particles, so that it widens evenly over the whole run.

import { msg } from '../../locales/message.ts';
import { defineTopology } from '../../core/topology.ts';
import { copyPlaces, MAX_MEASURED_PARTICLES, nearestNetwork } from './nearestNetwork.ts';

export const growing = defineTopology({
  id: 'growing',
  name: msg('Growing'),
  summary: msg(
    'Each starts alone and hears ever more of its nearest, until by the end it hears all.',
  ),
  needsBudget: true,
  maxParticles: MAX_MEASURED_PARTICLES,
  start: copyPlaces,
  connect: (swarm, _, places) =>
    nearestNetwork(swarm, places, () => Math.floor(swarm.progress * swarm.size)),
});
