// The topology of Standard PSO (Clerc 2012). Links have a direction, and are all drawn afresh after
// an iteration that did not improve the swarm's best. In both constructions one particle informs
// another with chance 1 − (1 − 1/N)^K.

import { isBetter } from '../../core/isBetter.ts';
import { msg } from '../../locales/message.ts';
import type { Swarm } from '../../core/Swarm.ts';
import { pow } from '../../core/math/exponential.ts';
import { setting, type ValuesOf } from '../../core/settings/declaration.ts';
import { choice, whole } from '../../core/settings/valueTypes.ts';
import { defineTopology } from '../../core/topology.ts';
import { bestOf, listedNetwork, range } from './listedNetwork.ts';

const linkSettings = {
  informedCount: setting({
    label: msg('Particles told'),
    symbol: 'K',
    help: msg('About how many others each particle informs.'),
    type: whole(1, 100),
    default: 3,
    live: true,
    slider: { min: 1, max: 10, step: 1 },
  }),
  linkDrawing: setting({
    label: msg('Links are drawn'),
    help: msg('Whether each particle picks K listeners, or each pair is linked by chance.'),
    type: choice([
      { id: 'picks', name: msg('K picks each') },
      { id: 'pairs', name: msg('Pair by pair') },
    ]),
    default: 'picks',
    live: true,
  }),
};

export interface RandomLinks {
  /** For each particle, its informants in rising order. Frozen, so that saved states share it. */
  heard: readonly (readonly number[])[];
  /** The swarm's best cost when the last iteration ended. */
  bestCost: number;
  areNew: boolean;
}

function drawLinks(
  { size, random, state }: Swarm,
  { informedCount, linkDrawing }: ValuesOf<typeof linkSettings>,
): RandomLinks {
  const heard = range(0, size).map((): number[] => []);
  const chance = 1 - pow(1 - 1 / size, informedCount);
  const picks = linkDrawing === 'picks';
  const draws = new Float64Array(picks ? informedCount : size);
  for (let teller = 0; teller < size; teller++) {
    heard[teller].push(teller);
    random.fill(draws);
    for (let k = 0; k < draws.length; k++) {
      if (picks) heard[Math.floor(size * draws[k])].push(teller);
      else if (draws[k] < chance) heard[k].push(teller);
    }
  }
  return { heard: Object.freeze(heard), bestCost: state.bestCost[state.leader], areNew: true };
}

export const adaptiveRandom = defineTopology({
  id: 'adaptive-random',
  name: msg('Adaptive random'),
  summary: msg('Each informs a few at random, and new links are drawn whenever progress stops.'),
  settings: linkSettings,
  maxParticles: 1000,
  start: drawLinks,
  connect: (swarm, settings, links) => ({
    ...listedNetwork((i) => links.heard[i]),
    guide(particle, bestCost) {
      // In a tie, the program of SPSO 2006, which draws links by picks, makes a particle its own
      // guide. The later programs take the lowest number, which matters on a plateau.
      const trustsItself = settings.linkDrawing === 'picks' || bestCost[particle] === Infinity;
      return bestOf(links.heard[particle], bestCost, trustsItself ? particle : undefined);
    },
    after() {
      const bestCost = swarm.state.bestCost[swarm.state.leader];
      const hasImproved = isBetter(bestCost, links.bestCost);
      Object.assign(links, hasImproved ? { bestCost, areNew: false } : drawLinks(swarm, settings));
    },
  }),
});
