// After clubs-based PSO (Elshamy, Emara and Bahgat), without its random inertia. The best of a
// neighbourhood leaves a club and the worst joins one; the rest drift back to the usual number.

import { isBetter } from '../../core/isBetter.ts';
import { msg } from '../../locales/message.ts';
import type { Swarm } from '../../core/Swarm.ts';
import { setting } from '../../core/settings/declaration.ts';
import { whole } from '../../core/settings/valueTypes.ts';
import { defineTopology } from '../../core/topology.ts';
import { listedNetwork, range } from './listedNetwork.ts';

const CLUBS = 100;
const DRIFT_INTERVAL = 2;
// As multiples of the usual number: 5 and 33 clubs, where 10 is usual.
const MIN_SHARE = 0.5;
const MAX_SHARE = 3.3;

/** For each particle, the clubs that it is in. */
type Memberships = number[][];

export const clubs = defineTopology({
  id: 'clubs',
  name: msg('Clubs'),
  summary: msg('Each hears its club-mates. Leaders leave clubs and laggards join more.'),
  settings: {
    usualClubs: setting({
      label: msg('Clubs joined'),
      help: msg('How many of the 100 clubs an ordinary particle is in.'),
      type: whole(1, CLUBS),
      default: 10,
      live: true,
      slider: { min: 1, max: 30, step: 1 },
    }),
  },
  maxParticles: 300,
  start: ({ size, random }: Swarm, { usualClubs }): Memberships =>
    range(0, size).map(() => Array.from(random.permutation(CLUBS).subarray(0, usualClubs))),
  connect(swarm, { usualClubs }, memberships) {
    const { random, state } = swarm;

    function matesOf(particle: number): number[] {
      const isMember = new Uint8Array(CLUBS);
      for (const club of memberships[particle]) isMember[club] = 1;
      return range(0, swarm.size).filter((i) => memberships[i].some((club) => isMember[club]));
    }

    function wantedClubs({ length }: number[], particle: number): number {
      const costs = matesOf(particle).map((i) => state.bestCost[i]);
      const cost = state.bestCost[particle];
      if (!costs.some((other) => isBetter(other, cost))) return Math.ceil(MIN_SHARE * usualClubs);
      if (!costs.some((other) => isBetter(cost, other)))
        return Math.min(CLUBS, Math.round(MAX_SHARE * usualClubs));
      return state.iteration % DRIFT_INTERVAL === 0 ? usualClubs : length;
    }

    return {
      ...listedNetwork(matesOf),
      after() {
        // All are judged before anyone changes clubs.
        const wanted = memberships.map(wantedClubs);
        memberships.forEach((joined, i) => {
          if (joined.length > wanted[i]) joined.splice(random.below(joined.length), 1);
          else if (joined.length < wanted[i]) {
            const open = range(0, CLUBS).filter((club) => !joined.includes(club));
            joined.push(open[random.below(open.length)]);
          }
        });
      },
    };
  },
});
