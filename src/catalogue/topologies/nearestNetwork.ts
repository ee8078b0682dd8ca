import type { Swarm } from '../../core/Swarm.ts';
import type { Network } from '../../core/network.ts';
import { square } from '../../core/math/vectors.ts';
import { listedNetwork, range } from './listedNetwork.ts';

export const MAX_MEASURED_PARTICLES = 500;

export const copyPlaces = ({ state }: Swarm): Float64Array => state.position.slice();

/**
 * Each particle hears the `count()` others that are nearest to it. `places` keeps where they stood
 * when the iteration began, so that it makes no difference who has moved first.
 */
export function nearestNetwork(swarm: Swarm, places: Float64Array, count: () => number): Network {
  const { dimensions, state } = swarm;

  function nearestTo(particle: number): number[] {
    const gaps = new Float64Array(swarm.size);
    for (let i = 0, k = 0; i < gaps.length; i++) {
      for (let d = 0; d < dimensions; d++, k++) {
        gaps[i] += square(places[k] - state.position[particle * dimensions + d]);
      }
    }
    gaps[particle] = -1;
    const others = Math.min(count(), gaps.length - 1);
    const reach = gaps.toSorted()[others];
    const all = range(0, gaps.length);
    const nearer = all.filter((i) => gaps[i] < reach);
    return nearer.concat(all.filter((i) => gaps[i] === reach)).slice(0, others + 1);
  }

  return { ...listedNetwork(nearestTo), after: () => places.set(state.position) };
}
