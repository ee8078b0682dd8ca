import { isBetter } from '../../core/isBetter.ts';
import type { Network } from '../../core/network.ts';

/** The particles from `first` up to, but not including, `end`. */
export function range(first: number, end: number): number[] {
  const particles: number[] = [];
  for (let i = first; i < end; i++) particles.push(i);
  return particles;
}

/** The one with the best memory. In a tie `favourite` wins, then whoever is listed first. */
export function bestOf(
  particles: readonly number[],
  bestCost: Float64Array,
  favourite = particles[0],
): number {
  let best = favourite;
  for (const other of particles) if (isBetter(bestCost[other], bestCost[best])) best = other;
  return best;
}

/** A network that works out whom a particle hears when it is asked. Repeats do no harm. */
export const listedNetwork = (heardBy: (particle: number) => readonly number[]): Network => ({
  informants: (particle) =>
    [...new Set([particle, ...heardBy(particle)])].toSorted((a, b) => a - b),
  guide: (particle, bestCost) => bestOf(heardBy(particle), bestCost, particle),
});
