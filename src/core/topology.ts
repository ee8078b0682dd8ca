import type { Declarations, ValuesOf } from './settings/declaration.ts';
import type { Part } from './settings/part.ts';
import type { Engine } from './Engine.ts';

/** Who hears whom. Asking changes nothing. */
export interface Network {
  /** The particles whose personal bests `particle` hears of, itself included, in rising order. */
  informants(particle: number): number[];
  /** The informant with the best memory. `leader` holds the best of the whole swarm. */
  guide(particle: number, bestCost: Float64Array, leader: number): number;
  /** At the end of each iteration: the place to rewire. */
  after?(): void;
  /** The chance that each coordinate of the guide is heard. Absent where all always are. */
  readonly linkProbability?: number;
  /** For each particle, a small whole number, where the network falls into groups. */
  readonly groups?: ArrayLike<number>;
}

/** `Memory` is plain data, which the engine copies with the rest of the state. */
export interface Topology<
  Id extends string = string,
  Own extends Declarations = Declarations,
  Memory = unknown,
> extends Part<Own> {
  readonly id: Id;
  readonly summary: string;
  /** True where the network has an `audibility`. */
  readonly hasLinkProbability?: boolean;
  /** Called at the start, and when the topology or one of its settings is changed live. */
  start?(swarm: Engine, settings: ValuesOf<Own>): Memory;
  /** Also called for each copy of the swarm, so it must draw no random number. */
  connect(swarm: Engine, settings: ValuesOf<Own>, memory: Memory): Network;
  /** Where a diagram draws each particle, within the unit square. A circle if absent. */
  layout?(size: number): [x: number, y: number][];
}

export const defineTopology = <const Id extends string, Own extends Declarations, Memory = void>(
  topology: Topology<Id, Own, Memory>,
): Topology<Id, Own> => topology;
