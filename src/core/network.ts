import type { MaybePausable } from './task.ts';

/** Who hears whom. Asking changes nothing. */
export interface Network {
  /** The particles whose personal bests `particle` hears of, itself included, in rising order. */
  informants(particle: number): number[];
  /** The informant with the best memory. `leader` holds the best of the whole swarm. */
  guide(particle: number, bestCost: Float64Array, leader: number): number;
  /** At the end of each iteration: the place to rewire. */
  after?(): MaybePausable<void>;
  /** The chance that each coordinate of the guide is heard. Absent where all always are. */
  readonly linkProbability?: number;
  /** For each particle, a small whole number, where the network falls into groups. */
  readonly groups?: ArrayLike<number>;
}
