import type { SwarmView } from '../core/SwarmView.ts';

/** For each particle, how many links lie between it and the holder of the swarm's best. */
export function hopsFromLeader({ size, network, state }: SwarmView): number[] {
  const hears = Array.from({ length: size }, (_, i) => network.informants(i));
  const hops = hears.map((_, i) => (i === state.leader ? 0 : Infinity));
  for (let hop = 1, isSpreading = true; isSpreading; hop++) {
    isSpreading = false;
    for (let i = 0; i < size; i++) {
      if (hops[i] === Infinity && hears[i].some((informant) => hops[informant] === hop - 1)) {
        hops[i] = hop;
        isSpreading = true;
      }
    }
  }
  return hops;
}

/** Bests closer than this fraction of the box, in every coordinate, count as the same place. */
const SAME_PLACE = 0.05;

/** Whether a particle's personal best is at the place of the swarm's best. */
export function sharesBestPlace(
  { state, landscape, dimensions }: SwarmView,
  particle: number,
): boolean {
  const { bestPosition: p, leader } = state;
  for (let d = 0; d < dimensions; d++) {
    const gap = Math.abs(p[particle * dimensions + d] - p[leader * dimensions + d]);
    if (gap > SAME_PLACE * landscape.width(d)) return false;
  }
  return true;
}
