import type { TraceEntry } from './Swarm.ts';
import type { Landing } from './algorithm.ts';

/** Just before a particle's turn, and when it has been evaluated but has not yet remembered. */
export type TurnPhase = 'ready' | 'evaluated';

/** Watches an iteration. */
export interface Observer {
  readonly trace: TraceEntry[];
  /** Returning true abandons the iteration there, so only a fork should be stopped. */
  reached(phase: TurnPhase, particle: number, turn: number): boolean | void;
  /** The algorithm has decided, and cap and walls are still to come. */
  steered?(particle: number, landing: Landing | undefined): void;
}
