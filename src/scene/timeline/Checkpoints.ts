import type { Settings } from '../settings/all.ts';
import type { Engine, Snapshot } from '../../core/Engine.ts';
import { stateBytes } from '../../core/state.ts';

const MAX_BYTES = 48e6;
const MAX_CHECKPOINTS = 512;

/** Evenly spaced snapshots. When they outgrow their budget, every other one is dropped. */
export class Checkpoints {
  private snapshots: Snapshot<Settings>[] = [];
  private spacing = 16;

  offer(engine: Engine<Settings>): void {
    const { iteration } = engine.state;
    const latest = this.snapshots.at(-1)?.state.iteration ?? 0;
    if (iteration % this.spacing !== 0 || iteration <= latest) return;
    const room = Math.min(MAX_CHECKPOINTS, Math.floor(MAX_BYTES / stateBytes(engine.state)));
    if (room === 0) return;
    if (this.snapshots.length >= room) {
      this.spacing *= 2;
      this.snapshots = this.snapshots.filter(({ state }) => state.iteration % this.spacing === 0);
      this.offer(engine);
    } else this.snapshots.push(engine.save());
  }

  /** Snapshots never change, so the copy shares them. */
  copy(): Checkpoints {
    return Object.assign(new Checkpoints(), this, { snapshots: [...this.snapshots] });
  }

  convert(change: (snapshot: Snapshot<Settings>) => Snapshot<Settings>): void {
    this.snapshots = this.snapshots.map(change);
  }

  atOrBefore(iteration: number): Snapshot<Settings> | undefined {
    return this.snapshots.findLast(({ state }) => state.iteration <= iteration);
  }

  dropAfter(iteration: number): void {
    this.snapshots = this.snapshots.filter(({ state }) => state.iteration <= iteration);
  }
}
