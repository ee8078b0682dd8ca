import type { SwarmView } from '../../core/SwarmView.ts';
import { sameValue } from '../../core/settings/declaration.ts';
import { finish, type Task } from '../../core/task.ts';
import { prepareScore } from '../../analysis/score.ts';
import { problemFor } from '../../catalogue/problems/problemFor.ts';
import { partsFor } from '../parts.ts';
import { isLive, type GivenSettings, type Settings } from '../settings/all.ts';
import {
  changedSettings,
  mergeSettings,
  playbackOf,
  resolveSettings,
} from '../settings/resolve.ts';
import { Engine } from '../../core/Engine.ts';
import { needsRestart } from './needsRestart.ts';
import { topologyById } from '../../catalogue/topologies/list.ts';
import { Checkpoints } from './Checkpoints.ts';
import { History, type Sample } from './History.ts';
import {
  countBefore,
  firstDifference,
  settingsAfter,
  type Change,
  type RunRecord,
} from './record.ts';
import { standInFor } from './standIn.ts';
import { successorFor, takenOver } from './takeOver.ts';
import { Trail } from './Trail.ts';

/** A start of more is not even tried at once, since compiling such a formula alone takes long. */
const MAX_OPERATIONS_TRIED = 250_000;
/** An iteration with more changes is costly. It gets no checkpoint, which would repeat them unbroken. */
const MAX_CHANGES_AT_ONCE = 4;

function apply(engine: Engine<Settings>, change: Change): void {
  if ('settings' in change) {
    const settings = Object.freeze({ ...engine.settings, ...change.settings });
    engine.retune(settings, topologyById(settings.topology));
  } else engine.place(change.particle, change.position);
}

/** Drawing or discarding links leaves a trace that no later change undoes, so a replay must do it too. */
const redrawsLinks = (before: Settings, change: GivenSettings): boolean =>
  [before.topology, change.topology ?? before.topology]
    .map(topologyById)
    .some(
      ({ start, settings }) =>
        start && Object.keys(change).some((key) => key === 'topology' || settings?.[key]),
    );

export interface RunOptions {
  /** Works at the start of the swarm, and returns false to leave the rest of it for later. */
  readonly tryNow?: (start: Task<void>) => boolean;
  /** Its checkpoints and curves are taken over, as far as it is the same run. */
  readonly earlier?: Run;
}

/** A swarm with a timeline: it can be changed as it runs, rewound, and replayed exactly. */
export class Run {
  record!: RunRecord;
  /** Until the run has started, a stand-in. */
  engine!: Engine<Settings>;
  history!: History;
  trail!: Trail;
  /** The curves of the future that was last abandoned. */
  ghost: readonly Sample[] = [];
  /** The end of the timeline: the furthest iteration seen, or that of the last change. */
  end = 0;
  /** Rises whenever the engine's state does, so that what derives from it can be kept. */
  revision = 0;
  /** What is left to do of the start. Null once the run has started. */
  pendingStart: Task<void> | null = null;
  private checkpoints!: Checkpoints;
  private changesMade = 0;
  private readonly tryNow: RunOptions['tryNow'];

  constructor(record: RunRecord, { tryNow, earlier }: RunOptions = {}) {
    this.tryNow = tryNow;
    this.begin(record);
    if (earlier && sameValue(earlier.record.settings, record.settings)) this.inherit(earlier);
  }

  get isStarted(): boolean {
    return this.pendingStart === null;
  }

  get iteration(): number {
    return this.engine.state.iteration;
  }

  /** The chosen settings as they stand at this iteration. */
  get given(): GivenSettings {
    return settingsAfter(this.record, this.changesMade);
  }

  /** Whether the next iteration ends with so many changes that they should be made in slices. */
  get hasManyChangesNext(): boolean {
    const change = this.record.changes.at(this.changesMade + MAX_CHANGES_AT_ONCE);
    return change?.iteration === this.iteration + 1;
  }

  /** Starts over with another record. */
  begin(record: RunRecord): void {
    const settings = resolveSettings(record.settings);
    this.record = record;
    this.history = new History();
    this.trail = new Trail(settings.particles * settings.dimensions);
    this.checkpoints = new Checkpoints();
    this.ghost = [];
    this.end = record.changes.at(-1)?.iteration ?? 0;
    this.start(settings);
  }

  /** Does what is left of the start, however long that takes. */
  finishStart(): void {
    if (this.pendingStart) finish(this.pendingStart);
  }

  /** One iteration. False if the run has finished. */
  step(): boolean {
    this.finishStart();
    if (this.engine.finished()) return false;
    const { engine, hasManyChangesNext } = this;
    const { renumberings } = engine;
    engine.step();
    if (!hasManyChangesNext) this.checkpoints.offer(engine);
    if (engine.renumberings !== renumberings) this.trail.clear();
    this.arrive();
    return true;
  }

  /** One iteration of a started run, worked out on a copy, so that it can be given up at any pause. */
  *stepInSlices(): Task<void> {
    if (this.engine.finished()) return;
    const { renumberings } = this.engine;
    const copy = yield* this.engine.forkInSlices();
    copy.renumberings = renumberings;
    yield* copy.stepInSlices();
    if (this.hasManyChangesNext) this.changesMade = yield* this.makeChanges(copy, this.changesMade);
    else this.checkpoints.offer(copy);
    if (copy.renumberings !== renumberings) this.trail.clear();
    this.engine = copy;
    this.arrive();
  }

  /** Jumps to the best place from which to step to `target`, early enough to refill the trail. */
  approach(target: number): void {
    const checkpoint = this.checkpoints.atOrBefore(target - this.trail.capacity);
    const landing = checkpoint?.state.iteration ?? 0;
    if (this.iteration <= target && this.iteration >= landing) return;
    if (checkpoint)
      this.land(Engine.restore(checkpoint), countBefore(this.record.changes, landing));
    else this.start(resolveSettings(this.record.settings));
  }

  /** Steps or rewinds to `target`, or to where the run finishes if that is sooner. */
  seek(target: number): void {
    this.approach(target);
    this.finishStart();
    while (this.iteration < target && this.step());
  }

  /** Throws a SettingsError, and changes nothing, if the patch cannot be used. */
  set(patch: GivenSettings): 'unchanged' | 'changed' | 'restarted' {
    const given = mergeSettings(this.given, patch);
    const settings = resolveSettings(given);
    const successor = this.isStarted && successorFor(patch, this.engine.settings);
    if (successor) {
      this.engine = Engine.restore(takenOver(this.engine.save(), successor));
      this.checkpoints.convert((snapshot) => takenOver(snapshot, successor));
      const { algorithm } = settings;
      this.record = { ...this.record, settings: { ...this.record.settings, algorithm } };
      this.revision++;
    }
    const changed = changedSettings(this.engine.settings, settings);
    if (Object.keys(changed).length === 0) return 'unchanged';
    // What is said of a recording holds for all of it, and is no change at one iteration.
    if (!Object.keys(changed).every(isLive) || playbackOf(given)) {
      this.begin({ settings: given, changes: [] });
      return 'restarted';
    }
    this.abandonFuture();
    if (needsRestart(changed, this.iteration)) {
      const { ghost } = this;
      const placements = this.record.changes.filter((change) => 'particle' in change);
      this.begin({ settings: given, changes: placements });
      this.ghost = ghost;
    } else this.changeSettings(changed);
    return 'changed';
  }

  place(particle: number, position: readonly number[]): void {
    if (!this.isStarted) return;
    this.abandonFuture();
    const placement = { iteration: this.iteration, particle, position };
    apply(this.engine, placement);
    this.trail.amend(this.engine.state.position);
    this.rewrite([...this.record.changes, placement]);
  }

  private start(settings: Settings): void {
    const start = (this.pendingStart = this.startInSlices(settings));
    if (!this.tryNow) return finish(start);
    const operations =
      settings.particles * (problemFor(settings).operations ?? settings.dimensions);
    if (operations <= MAX_OPERATIONS_TRIED && this.tryNow(start)) return;
    this.changesMade = countBefore(this.record.changes, 1);
    this.engine = standInFor(resolveSettings(this.given));
    this.trail.clear();
    this.revision++;
  }

  private *startInSlices(settings: Settings): Task<void> {
    const engine = yield* Engine.startInSlices(settings, partsFor(settings));
    yield* prepareScore(engine.landscape);
    this.land(engine, yield* this.makeChanges(engine, 0));
  }

  /** Makes the changes of the engine's iteration, from number `first`. Gives the number of the next. */
  private *makeChanges(engine: Engine<Settings>, first: number): Task<number> {
    const { changes } = this.record;
    let next = first;
    for (; changes.at(next)?.iteration === engine.state.iteration; yield 1)
      apply(engine, changes[next++]);
    return next;
  }

  /** Goes on from an engine that has had this many changes. */
  private land(engine: Engine<Settings>, changesMade: number): void {
    this.engine = engine;
    this.pendingStart = null;
    this.changesMade = changesMade;
    this.trail.clear();
    this.arrive();
  }

  private inherit(earlier: Run): void {
    const parting = firstDifference(earlier.record.changes, this.record.changes);
    if (parting === 0 || !earlier.isStarted) return;
    this.checkpoints = earlier.checkpoints.copy();
    this.checkpoints.dropAfter(parting);
    this.history = earlier.history.copy();
    this.history.dropFrom(parting);
    this.end = Math.max(this.end, Math.min(parting, earlier.end));
  }

  /** All that a slider does within one iteration becomes one change, or none if it returns. */
  private changeSettings(changed: GivenSettings): void {
    const { iteration } = this;
    const earlier = [...this.record.changes];
    const last = earlier.at(-1);
    let before = this.engine.settings;
    if (last?.iteration === iteration && 'settings' in last) {
      const first = resolveSettings(settingsAfter(this.record, earlier.length - 1));
      if (!redrawsLinks(first, last.settings)) {
        earlier.pop();
        before = first;
      }
    }
    apply(this.engine, { iteration, settings: changed });
    const settings = changedSettings(before, this.engine.settings);
    this.rewrite(
      Object.keys(settings).length > 0 ? [...earlier, { iteration, settings }] : earlier,
    );
  }

  private rewrite(changes: readonly Change[]): void {
    this.record = { ...this.record, changes };
    this.changesMade = changes.length;
    this.history.dropFrom(this.iteration);
    this.history.offer(this.engine);
    this.revision++;
  }

  private abandonFuture(): void {
    if (this.end <= this.iteration) return;
    this.ghost = this.history.samples.slice();
    this.record = { ...this.record, changes: this.record.changes.slice(0, this.changesMade) };
    this.checkpoints.dropAfter(this.iteration);
    this.end = this.iteration;
  }

  private arrive(): void {
    const { changes } = this.record;
    while (changes[this.changesMade]?.iteration === this.iteration) {
      apply(this.engine, changes[this.changesMade++]);
    }
    this.trail.push(this.engine.state.position);
    this.history.offer(this.engine);
    this.end = Math.max(this.end, this.iteration);
    this.revision++;
  }
}

/** A run as the screen sees it. */
export interface RunView extends Readonly<
  Pick<Run, 'record' | 'given' | 'iteration' | 'end' | 'ghost' | 'isStarted'>
> {
  readonly engine: SwarmView<Settings>;
  readonly history: { readonly samples: readonly Sample[] };
}
