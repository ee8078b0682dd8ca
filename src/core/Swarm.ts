import type { SwarmSettings } from './settings/swarmSettings.ts';
import type { Landscape, Solution } from './Landscape.ts';
import type { Random } from './math/random.ts';
import type { Network } from './network.ts';
import type { SwarmState } from './state.ts';
import type { Wall } from './walls.ts';

/** The named numbers that went into one coordinate of a move. */
export type TraceEntry = Readonly<Record<string, number>>;

/** All that an algorithm or a topology can see of the swarm, and do with it. */
export interface Swarm {
  readonly size: number;
  readonly dimensions: number;
  /** The settings of the shared loop. An algorithm or a topology is handed its own separately. */
  readonly settings: SwarmSettings;
  /** Which topology's memory the state holds. */
  readonly topology: { readonly id: string };
  readonly state: SwarmState;
  readonly landscape: Landscape;
  readonly network: Network;
  readonly random: Random;
  readonly wall: Wall;
  /** The velocity cap of each coordinate. */
  readonly speedCap: ArrayLike<number>;
  /** The lowest of them. */
  readonly minSpeedCap: number;
  /** The fraction of the budget that was spent when this iteration began. 0 without a budget. */
  readonly progress: number;
  /** While someone watches, the algorithm adds an entry here for each coordinate of a move. */
  readonly trace: TraceEntry[] | null;
  /** Rises with each birth and death, after which a particle's number may belong to another. */
  renumberings: number;
  /** The informant whose personal best is this particle's g. */
  guide(particle: number): number;
  personalBest(particle: number): Solution;
  /** Replaces the velocity caps, until the settings next change. Not to be called during a turn. */
  setSpeedCap(capOf: (coordinate: number) => number): void;
  /** False once the budget of evaluations is spent. */
  canEvaluate(): boolean;
  /** The cost of any point, which counts as an evaluation. */
  measure(positions: ArrayLike<number>, start?: number): number;
  /** Puts a particle somewhere else, where it is evaluated. It keeps its velocity. */
  place(particle: number, position: ArrayLike<number>): void;
}
