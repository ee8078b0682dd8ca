import type { Algorithm, Display } from './algorithm.ts';
import type { Engine } from './Engine.ts';
import type { Landscape, Solution } from './Landscape.ts';
import type { Network } from './network.ts';
import type { CoreSettings } from './settings/coreSettings.ts';
import type { SwarmState } from './state.ts';
import type { Task } from './task.ts';
import type { FinishReason } from './stopping.ts';

/** A typed array that cannot be written to. */
export interface ReadonlyNumbers extends ArrayLike<number>, Iterable<number> {
  subarray(from: number, to?: number): ReadonlyNumbers;
  slice(from?: number, to?: number): Float64Array;
  map(change: (value: number, index: number) => number): Float64Array;
}

export type ReadonlyState = {
  readonly [Key in keyof SwarmState]: SwarmState[Key] extends Float64Array
    ? ReadonlyNumbers
    : SwarmState[Key];
};

/** A swarm as the screen and the analyses see it. Nothing here changes the run or draws a random number. */
export interface SwarmView<Settings extends CoreSettings = CoreSettings> {
  readonly size: number;
  readonly dimensions: number;
  readonly settings: Settings;
  readonly algorithm: Algorithm;
  readonly state: ReadonlyState;
  readonly landscape: Landscape;
  readonly network: Pick<Network, 'informants' | 'groups'>;
  /** Rises with each birth and death, after which a particle's number may belong to another. */
  readonly renumberings: number;
  guide(particle: number): number;
  personalBest(particle: number): Solution;
  best(): Solution;
  display(): Display;
  finished(): FinishReason | null;
  /** The coefficients in force now, where stability theory holds. */
  coefficients(): ReturnType<NonNullable<Algorithm['coefficients']>>;
  /** An independent copy, which may be stepped to look ahead. */
  forkInSlices(): Task<Engine<Settings>>;
}
