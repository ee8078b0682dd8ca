// What a host page sees. Published types import this, so it must not lead to a bundled dependency.

import type { Solution } from '../core/Landscape.ts';
import type { Settings } from '../scene/settings/all.ts';
import type { SwarmHandle } from './SwarmHandle.ts';
import type { LabSettings } from '../scene/scene.ts';

/** What `window.psoLab`, a `<pso-lab>` element and the ref of `<PsoLab>` offer. */
export interface LabHandle {
  readonly swarm: SwarmHandle;
  play(): void;
  pause(): void;
  /** Pauses, then steps. */
  step(count?: number): Promise<void>;
  seek(iteration: number): Promise<void>;
  /** Throws a SettingsError, and changes nothing, if a setting cannot be used. */
  set(settings: LabSettings): Promise<void>;
}

/** What a host is told with each event and each reply. */
export interface LabReport {
  iteration: number;
  evaluations: number;
  best: Solution;
  playing: boolean;
  finished: boolean;
  settings: Settings;
}
