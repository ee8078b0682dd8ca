import type { MaybePausable } from './task.ts';
import type { Message } from '../locales/message.ts';
import type { Network } from './network.ts';
import type { Swarm } from './Swarm.ts';
import type { Declarations, ValuesOf } from './settings/declaration.ts';
import type { Part } from './settings/part.ts';

/** `Memory` is plain data, which the engine copies with the rest of the state. */
export interface Topology<
  Id extends string = string,
  Own extends Declarations = Declarations,
  Memory = unknown,
> extends Part<Own> {
  readonly id: Id;
  readonly summary: Message;
  /** True where the network has a `linkProbability`. */
  readonly hasLinkProbability?: boolean;
  /** Called at the start, and when the topology or one of its settings is changed live. */
  start?(swarm: Swarm, settings: ValuesOf<Own>): MaybePausable<Memory>;
  /** Also called for each copy of the swarm, so it must draw no random number. */
  connect(swarm: Swarm, settings: ValuesOf<Own>, memory: Memory): Network;
  /** Where a diagram draws each particle, within the unit square. A circle if absent. */
  layout?(size: number): [x: number, y: number][];
}

export const defineTopology = <const Id extends string, Own extends Declarations, Memory = void>(
  topology: Topology<Id, Own, Memory>,
): Topology<Id, Own> => topology;
