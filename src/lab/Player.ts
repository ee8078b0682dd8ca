import { isDiscrete } from '../core/problem.ts';
import type { Move } from '../core/move.ts';
import type { Display } from '../core/algorithm.ts';
import { nextLine, WALK_START, type WalkPosition } from '../analysis/walkThrough.ts';
import { MAX_ITERATIONS } from '../scene/timeline/record.ts';
import type { Run } from '../scene/timeline/Run.ts';
import { sameValue } from '../core/settings/declaration.ts';
import type { Task } from '../core/task.ts';
import { copyState, type SwarmState } from '../core/state.ts';
import { MAX_SMOOTH_MARKS, shownLayers, type Picture } from '../render/picture.ts';
import { FrameLoop } from './FrameLoop.ts';
import { FrameCache } from './FrameCache.ts';
import { Pace } from './Pace.ts';
import { readoutOf, unusedKeys } from './readout.ts';
import { Seeker, soon } from './Seeker.ts';
import { FIRST_TRY_MS, SLICE_MS } from './slices.ts';
import { Stepper } from './Stepper.ts';
import type { LabStore } from './store.ts';

const READOUT_INTERVAL_MS = 100;
const FASTEST_GLIDING_SPEED = 20;
/** A glide begins with a copy of the swarm. */
const MAX_GLIDING_COORDINATES = 100_000;
const MAX_GLIDE_MS = 700;
const STEP_GLIDE_MS = 350;
const MAX_SETTLING_MS = 2000;
const FASTEST_WALK = 8;

interface Tween {
  readonly from: SwarmState;
  readonly move: Move | null;
  readonly display: Display;
  readonly stale: ReadonlySet<number>;
  readonly duration: number;
  start?: number;
  progress: number;
}

export const prefersReducedMotion = (): boolean =>
  globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches ?? false;

/** Moves a run through time: playing, stepping, seeking and walking through an iteration. */
export class Player {
  readonly frames = new FrameLoop((now) => this.tick(now));
  private readonly pace = new Pace();
  private readonly stepper: Stepper;
  private readonly seeker: Seeker;
  private knownFrame: FrameCache | null = null;
  private callOffLookAhead: (() => void) | null = null;
  private tween: Tween | null = null;
  private publishedAt = -Infinity;
  private publishedRevision = 0;

  constructor(
    private readonly run: Run,
    private readonly store: LabStore,
  ) {
    this.stepper = new Stepper(run);
    this.seeker = new Seeker(run, this.stepper, (seeking) => {
      store.setState({ seeking });
      if (!seeking || this.publishedRevision !== run.revision) this.refresh();
    });
  }

  /** How long the glide that is under way lasts. 0 if there is none. */
  get glideMs(): number {
    return this.tween?.duration ?? 0;
  }

  play(): void {
    if (this.store.getState().playing) return;
    if (this.run.engine.finished() && this.run.iteration > 0) void this.seek(0);
    this.pace.reset();
    this.store.setState({ playing: true });
  }

  pause(): void {
    if (this.seeker.isStepping) this.seeker.cancel();
    this.store.setState({ playing: false });
    this.publish();
  }

  /** Pauses, and glides on by one iteration, or by one line of a walk-through. */
  step(glideMs = STEP_GLIDE_MS, isWholeTurn = false): void {
    if (!this.seeker.isStepping) {
      this.seeker.cancel();
      this.advance(glideMs, isWholeTurn);
    }
    this.store.setState({ playing: false });
    this.publish();
  }

  /** One iteration at once, with no glide and whatever is playing. False if the run has finished. */
  stepNow(): boolean {
    this.frames.request();
    return this.run.step();
  }

  /** Steps on to `target` and works out what is on show there, as part of a longer task. */
  *goTo(target: number): Task<void> {
    yield* this.stepper.goTo(target);
    const frame = this.frame();
    for (; frame.isPending; yield 1) frame.workUntil(performance.now() + SLICE_MS);
  }

  /** Completes a costly start at once, for a program that reads the swarm. */
  startNow(): void {
    if (this.run.isStarted) return;
    this.run.finishStart();
    this.refresh();
  }

  back(): void {
    const { walk } = this.store.getState();
    const isMidWalk = walk !== null && walk !== WALK_START;
    this.pause();
    void this.seek(Math.max(0, this.run.iteration - (isMidWalk ? 0 : 1)));
  }

  seek(iteration: number): Promise<void> {
    this.rewindWalk();
    return this.seeker.seek(iteration);
  }

  /** A long way is covered in frames, so that a lab which is out of view does not work at it. */
  seekWhenSeen(iteration: number): void {
    void this.seeker.seek(iteration, { schedule: (slice) => this.frames.once(slice) });
  }

  /** Arrives now where it was going, as for printing. A very long seek gets only so far. */
  settle(): void {
    const deadline = performance.now() + MAX_SETTLING_MS;
    this.seeker.hurry(deadline);
    this.frame().workUntil(deadline);
    this.refresh();
  }

  cancelSeek(): void {
    this.seeker.cancel();
  }

  /** Ends all work for good. */
  dispose(): void {
    this.frames.rest('disposed', true);
    this.seeker.cancel();
    this.callOffLookAhead?.();
  }

  setWalking(isOn: boolean): void {
    this.store.setState({ walk: isOn ? WALK_START : null, playing: false });
    this.refresh();
  }

  /** Completes this particle's turn in a walk-through, up to the start of the next one's. */
  finishTurn(): void {
    this.step(STEP_GLIDE_MS, true);
  }

  rewindWalk(): void {
    if (this.store.getState().walk) this.store.setState({ walk: WALK_START });
  }

  /** To be called when the run has jumped or changed other than by a step. */
  refresh(): void {
    this.tween = null;
    this.publish();
  }

  /** Hands the present numbers to React. */
  publish(): void {
    const { run } = this;
    this.publishedRevision = run.revision;
    const { settings } = run.engine;
    const before = this.store.getState();
    const unused = settings === before.settings ? before.unused : unusedKeys(run.engine);
    this.store.setState({
      settings,
      unused: sameValue(unused, before.unused) ? before.unused : unused,
      readout: readoutOf(run, this.frame()),
    });
  }

  picture(): Picture {
    const { page, highlight, held, pinned, walk } = this.store.getState();
    const frame = this.frame();
    const { tween } = this;
    const { engine, selected } = frame;
    const move = tween ? tween.move : frame.move;
    return {
      engine,
      trail: walk ? null : this.run.trail,
      glide: tween,
      layers: shownLayers(page.layers, engine.algorithm),
      axes: engine.dimensions === 1 ? [0, 0] : [page.axes[0] - 1, page.axes[1] - 1],
      zoom: page.zoom,
      follow: page.follow,
      isNumbered: page.panel === 'table' || page.workbench === 'start',
      selected,
      move: move?.particle === selected && walk?.line !== 'guide' ? move : null,
      display: tween?.display ?? frame.display,
      stale: tween?.stale ?? frame.stale,
      highlight,
      held,
      pinned,
    };
  }

  private frame(): FrameCache {
    const { page, walk } = this.store.getState();
    if (!this.knownFrame?.isCurrent(page.inspect, walk)) {
      this.knownFrame = new FrameCache(this.run, page.inspect, walk);
      this.callOffLookAhead?.();
      if (this.knownFrame.isPending) this.lookAheadSoon(this.knownFrame);
    }
    return this.knownFrame;
  }

  /** It runs on timers, since each frame would draw the same picture again. */
  private lookAheadSoon(frame: FrameCache): void {
    this.callOffLookAhead = soon(() => {
      if (frame !== this.frame()) return;
      // Behind a seek, which is about to make it useless, it only waits.
      if (!this.seeker.isSeeking) frame.workUntil(performance.now() + SLICE_MS);
      if (frame.isPending) this.lookAheadSoon(frame);
      else this.publish();
    });
  }

  private startTween(duration: number): Tween | null {
    const { engine } = this.run;
    // There is nothing between two rows of bits, or two tours, to glide through.
    const jumps = isDiscrete(engine.landscape.problem);
    const isHuge =
      engine.size > MAX_SMOOTH_MARKS || engine.size * engine.dimensions > MAX_GLIDING_COORDINATES;
    if (duration === 0 || jumps || isHuge || prefersReducedMotion()) return null;
    const { engine: shown, move, display, stale } = this.frame();
    return { from: copyState(shown.state), move, display, stale, duration, progress: 0 };
  }

  /** False if there is nowhere further to go, or if it takes a while to get there. */
  private advance(glideMs: number, isWholeTurn = false): boolean {
    const { run, store } = this;
    const { walk } = store.getState();
    if (run.engine.finished() || run.iteration >= MAX_ITERATIONS) return false;
    if (!run.isStarted) {
      void this.seeker.seek(0);
      return false;
    }
    if (walk && this.frame().isPending) return false;
    this.tween = this.startTween(glideMs);
    const next = walk && this.lineAfter(isWholeTurn ? { ...walk, line: 'remember' } : walk);
    const isThere = next !== null || this.iterate();
    if (walk) store.setState({ walk: next ?? WALK_START });
    return isThere;
  }

  private lineAfter(walk: WalkPosition): WalkPosition | null {
    const { move, isLastTurn, engine } = this.frame();
    return move && nextLine(walk, isLastTurn, engine.settings.update);
  }

  /** False if the iteration is so costly that the seeker has to finish it. */
  private iterate(): boolean {
    const { run } = this;
    const { renumberings } = run.engine;
    const isDone = this.stepper.workTowards(run.iteration + 1, performance.now() + FIRST_TRY_MS);
    if (!isDone || run.engine.renumberings !== renumberings) this.tween = null;
    if (!isDone) void this.seeker.seek(run.iteration + 1, { isStep: true });
    return isDone;
  }

  private tick(now: number): boolean {
    const { playing, page, walk, held } = this.store.getState();
    const isAdvancing = playing && !held && !this.seeker.isSeeking;
    if (isAdvancing) {
      const wanted = page.speed === 'max' ? Infinity : page.speed;
      const speed = walk ? Math.min(wanted, FASTEST_WALK) : wanted;
      const glideMs = speed > FASTEST_GLIDING_SPEED ? 0 : Math.min(1000 / speed, MAX_GLIDE_MS);
      this.pace.run(now, speed, () => this.advance(glideMs));
      if (this.run.engine.finished()) this.pause();
    }
    const isBehind =
      this.publishedRevision !== this.run.revision || walk !== this.store.getState().walk;
    if (isBehind && (!playing || now - this.publishedAt >= READOUT_INTERVAL_MS)) {
      this.publishedAt = now;
      this.publish();
    }
    this.advanceTween(now);
    return isAdvancing || this.tween !== null;
  }

  private advanceTween(now: number): void {
    const { tween } = this;
    if (!tween) return;
    tween.start ??= now - 16;
    const time = (now - tween.start) / tween.duration;
    tween.progress = time * time * (3 - 2 * time);
    if (time >= 1) this.tween = null;
  }
}
