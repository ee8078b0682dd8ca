import { msg } from '../locales/message.ts';
import type { Settings } from '../scene/settings/all.ts';
import type { Move } from '../core/move.ts';
import type { Display } from '../core/algorithm.ts';
import { movesInSlices } from '../analysis/nextMove.ts';
import { staleMemories } from '../analysis/staleMemories.ts';
import { engineAt, type WalkPosition } from '../analysis/walkThrough.ts';
import type { Run } from '../scene/timeline/Run.ts';
import type { Engine } from '../core/Engine.ts';
import type { Task } from '../core/task.ts';
import { workUntil } from '../render/work.ts';
import { tryNow } from './slices.ts';
import { copyState } from '../core/state.ts';
import { MAX_SMOOTH_MARKS } from '../render/picture.ts';

/**
 * What is on show of a run as it stands. Some of it is read off a copy that steps ahead, which
 * may take many frames. Until then the picture does without it.
 */
export class FrameCache {
  /** In a walk-through, a copy that is part of the way through the next iteration. */
  engine: Engine<Settings>;
  selected: number | null;
  move: Move | null = null;
  stale: ReadonlySet<number> = new Set();
  /** In a walk-through: no turn follows this one. */
  isLastTurn = false;
  private readonly revision: number;
  private lookAhead: Task<void> | null = null;
  private firstMove: Move | null = null;
  private knownDisplay: Display | undefined;

  constructor(
    private readonly run: Run,
    private readonly inspect: number | null,
    private readonly walk: WalkPosition | null,
  ) {
    this.revision = run.revision;
    this.engine = run.engine;
    const isAlive = inspect !== null && inspect < run.engine.size;
    this.selected = walk ? Math.min(walk.turn, run.engine.size - 1) : isAlive ? inspect : null;
    if (!run.isStarted) return;
    const lookAhead = this.workOut();
    if (!tryNow(lookAhead)) this.lookAhead = lookAhead;
  }

  get isPending(): boolean {
    return this.lookAhead !== null;
  }

  isCurrent(inspect: number | null, walk: WalkPosition | null): boolean {
    return this.revision === this.run.revision && this.inspect === inspect && this.walk === walk;
  }

  /** Goes on looking ahead until the clock passes `deadline`. */
  workUntil(deadline: number): void {
    if (!this.lookAhead || !workUntil(this.lookAhead, deadline).done) return;
    this.lookAhead = null;
    this.knownDisplay = undefined;
  }

  /** With no particle selected, the mechanism of the first move stands for all. */
  get display(): Display {
    if (this.knownDisplay) return this.knownDisplay;
    const { algorithm, settings, network } = this.engine;
    const display = this.engine.display();
    const move = algorithm.moveMarks && (this.move ?? this.firstMove);
    const marks = [...(display.marks ?? []), ...(move ? algorithm.moveMarks!(move, settings) : [])];
    const islands = network.groups && {
      groups: network.groups,
      groupsName: msg('particles, by island'),
    };
    // Copies, as a glide shows them after the engine has moved on.
    return (this.knownDisplay = copyState({ ...(!display.groups && islands), ...display, marks }));
  }

  private *workOut(): Task<void> {
    const { walk, selected } = this;
    const { engine, record } = this.run;
    if (walk) {
      const shown = yield* engineAt(engine, walk);
      const [move = null, following] = yield* movesInSlices(engine, (_, t) => t >= walk.turn, 2);
      this.engine = shown;
      this.move = move;
      this.selected = move?.particle ?? 0;
      this.isLastTurn = !following;
    } else if (selected !== null) {
      [this.move = null] = yield* movesInSlices(engine, (particle) => particle === selected);
    } else if (engine.algorithm.moveMarks) {
      [this.firstMove = null] = yield* movesInSlices(engine, () => true);
    }
    const { noise, drift } = engine.settings;
    if (noise > 0 || drift > 0 || record.changes.length > 0)
      this.stale = yield* staleMemories(this.engine, MAX_SMOOTH_MARKS);
  }
}
