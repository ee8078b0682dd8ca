import { msg } from '../locales/message.ts';
import type { Settings } from '../scene/settings/all.ts';
import type { Move } from '../core/move.ts';
import type { Display } from '../core/algorithm.ts';
import { moveAtTurn, nextMove } from '../analysis/nextMove.ts';
import { staleMemories } from '../analysis/staleMemories.ts';
import { engineAt, type WalkPosition } from '../analysis/walkThrough.ts';
import type { Run } from '../scene/timeline/Run.ts';
import type { Engine } from '../core/Engine.ts';
import { copyState } from '../core/state.ts';
import { MAX_SMOOTH_MARKS } from '../render/picture.ts';

/** What is on show of a run as it stands. Costly parts are worked out when first asked for. */
export class FrameCache {
  /** In a walk-through, a copy that is part of the way through the next iteration. */
  readonly engine: Engine<Settings>;
  readonly selected: number | null;
  private readonly revision: number;
  private knownMove: Move | null | undefined;
  private knownDisplay: Display | undefined;
  private knownStale: ReadonlySet<number> | undefined;

  constructor(
    private readonly run: Run,
    private readonly inspect: number | null,
    private readonly walk: WalkPosition | null,
  ) {
    this.revision = run.revision;
    this.engine = walk ? engineAt(run.engine, walk) : run.engine;
    if (walk) this.knownMove = moveAtTurn(run.engine, walk.turn);
    const isAlive = inspect !== null && inspect < run.engine.size;
    this.selected = walk ? (this.knownMove?.particle ?? 0) : isAlive ? inspect : null;
  }

  isCurrent(inspect: number | null, walk: WalkPosition | null): boolean {
    return this.revision === this.run.revision && this.inspect === inspect && this.walk === walk;
  }

  get move(): Move | null {
    if (this.knownMove === undefined) {
      this.knownMove = this.selected === null ? null : nextMove(this.run.engine, this.selected);
    }
    return this.knownMove;
  }

  /** With no particle selected, the mechanism of the first move stands for all. */
  get display(): Display {
    if (this.knownDisplay) return this.knownDisplay;
    const { algorithm, settings, network } = this.engine;
    const display = this.engine.display();
    const move =
      algorithm.moveMarks && (this.selected === null ? moveAtTurn(this.run.engine, 0) : this.move);
    const marks = [...(display.marks ?? []), ...(move ? algorithm.moveMarks!(move, settings) : [])];
    const islands = network.groups && {
      groups: network.groups,
      groupsName: msg('particles, by island'),
    };
    // Copies, as a glide shows them after the engine has moved on.
    return (this.knownDisplay = copyState({ ...(!display.groups && islands), ...display, marks }));
  }

  get stale(): ReadonlySet<number> {
    const { engine, run } = this;
    const { noise, drift } = engine.settings;
    const mayBeStale = noise > 0 || drift > 0 || run.record.changes.length > 0;
    return (this.knownStale ??= staleMemories(engine, mayBeStale ? MAX_SMOOTH_MARKS : 0));
  }
}
