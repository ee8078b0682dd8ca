import type { Algorithm, Landing, Rules } from './algorithm.ts';
import { algorithmById } from '../catalogue/algorithms/list.ts';
import { Random, seedState, type RandomState } from './math/random.ts';
import { row } from './math/vectors.ts';
import type { ProblemDefinition } from './problem.ts';
import { DRIFT_RADIUS, Landscape, type Solution } from './Landscape.ts';
import { problemFor } from '../catalogue/problems/problemFor.ts';
import type { SettingKey, Settings } from '../scene/settings/all.ts';
import { sameValue } from './settings/declaration.ts';
import type { Network } from './topology.ts';
import { topologyById } from '../catalogue/topologies/list.ts';
import { keepPosition, reevaluateMemories, remember } from './memories.ts';
import { move } from './motion.ts';
import type { TraceEntry, Observer } from './observer.ts';
import { scatter } from './scatter.ts';
import { copyState, emptyState, type SwarmState } from './state.ts';
import { budgetSpent, finishReason, type FinishReason, type Limits } from './stopping.ts';
import { wallById, type Wall } from './walls.ts';

/** An exploding swarm is held at this speed, so that it never overflows into NaN. */
const SPEED_LIMIT = 1e140;
const NOISE_STREAM = 1;

export interface Snapshot {
  readonly settings: Settings;
  readonly problem: ProblemDefinition;
  readonly state: SwarmState;
  readonly random: RandomState;
  readonly noise: RandomState;
}

/** The stepping loop that all algorithms share. */
export class Engine {
  readonly dimensions: number;
  readonly algorithm: Algorithm;
  readonly random: Random;
  readonly state: SwarmState;
  /** The velocity cap of each coordinate. */
  readonly speedCap: Float64Array;
  settings: Settings;
  landscape: Landscape;
  network!: Network;
  wall!: Wall;
  /** The fraction of the budget that was spent when this iteration began. 0 without a budget. */
  progress = 0;
  /** Where the algorithm writes its working, a note for each coordinate, while someone watches. */
  trace: TraceEntry[] | null = null;
  /** Rises with each birth and death, after which a particle's number may belong to another. */
  renumberings = 0;
  private readonly noise: Random;
  // Copied out of the settings, which are too large an object to read quickly in the innermost loop.
  private noiseLevel = 0;
  private limits!: Limits;
  private evaluationLimit = Infinity;

  static start(settings: Settings, problem = problemFor(settings)): Engine {
    const engine = new Engine({
      settings,
      problem,
      state: emptyState(settings.particles, settings.dimensions, problem.objectives ? 2 : 1),
      random: seedState(settings.seed),
      noise: seedState(settings.seed, NOISE_STREAM),
    });
    const { state, algorithm } = engine;
    scatter(state, settings, engine.landscape, engine.random);
    state.size = algorithm.startSize?.(settings) ?? state.size;
    state.bestPosition.set(state.position);
    state.recordPosition.set(state.position.subarray(0, engine.dimensions));
    for (let i = 0; i < state.size; i++) {
      engine.evaluate(i);
      remember(engine, i);
    }
    state.topologyMemory = topologyById(settings.topology).start?.(engine, settings);
    state.algorithmMemory = algorithm.start?.(engine, settings);
    engine.progress = budgetSpent(state, engine.limits);
    return engine.connect();
  }

  static restore(snapshot: Snapshot): Engine {
    return new Engine({ ...snapshot, state: copyState(snapshot.state) }).connect();
  }

  private constructor({ settings, problem, state, random, noise }: Snapshot) {
    this.dimensions = settings.dimensions;
    this.algorithm = algorithmById(settings.algorithm);
    this.random = new Random(random);
    this.noise = new Random(noise);
    this.state = state;
    this.settings = settings;
    this.landscape = new Landscape(settings, state.driftTurns, problem);
    this.speedCap = new Float64Array(this.dimensions);
    this.retune(settings);
  }

  get size(): number {
    return this.state.size;
  }

  save(): Snapshot {
    const { settings, state, random, noise } = this;
    const { problem } = this.landscape;
    return {
      settings,
      problem,
      state: copyState(state),
      random: random.save(),
      noise: noise.save(),
    };
  }

  /** An independent copy, for looking ahead. */
  fork(): Engine {
    return new Engine(this.save()).connect();
  }

  /** Takes on settings that differ from the present ones in live values only. */
  retune(settings: Settings): void {
    const before = this.settings;
    const differs = (key: string): boolean =>
      !sameValue(settings[key as SettingKey], before[key as SettingKey]);
    const topology = topologyById(settings.topology);
    this.settings = settings;
    this.wall = wallById(settings.walls);
    const { target, maxIterations, maxEvaluations } = settings;
    this.limits = { target, maxIterations, maxEvaluations };
    this.noiseLevel = settings.noise;
    this.evaluationLimit = settings.maxEvaluations ?? Infinity;
    this.progress = budgetSpent(this.state, this.limits);
    for (let d = 0; d < this.dimensions; d++) {
      const cap = (settings.vmax ?? Infinity) * this.landscape.width(d);
      this.speedCap[d] = Math.min(cap, SPEED_LIMIT);
    }
    if (['shift', 'rotation'].some(differs)) this.placeLandscape();
    if (['topology', ...Object.keys(topology.settings ?? {})].some(differs)) {
      this.state.topologyMemory = topology.start?.(this, settings);
      this.connect();
    }
  }

  /** One iteration. Does nothing once a stopping rule is met. */
  step(observer?: Observer): void {
    if (this.finished()) return;
    const { state, settings } = this;
    this.trace = observer?.trace ?? null;
    state.iteration++;
    if (settings.drift > 0) this.drift();
    if (settings.reevaluate) reevaluateMemories(this);
    const rules = this.algorithm.rules(this, settings, state.algorithmMemory);
    const { order } = rules;
    const isAsynchronous = settings.update === 'async';

    let turn = 0;
    for (const turns = order?.length ?? state.size; turn < turns && this.canEvaluate(); turn++) {
      const particle = order ? order[turn] : turn;
      if (observer?.reached('ready', particle, turn)) return;
      const landing = rules.steer(particle) as Landing | undefined;
      observer?.steered?.(particle, landing);
      move(this, particle, landing);
      rules.disturb?.(particle);
      if (landing?.cost === undefined) this.evaluate(particle);
      else state.cost[particle] = landing.cost;
      if (observer?.reached('evaluated', particle, turn)) return;
      if (isAsynchronous) this.memorize(rules, particle);
    }
    for (let k = 0; !isAsynchronous && k < turn; k++) this.memorize(rules, order ? order[k] : k);
    rules.after?.();
    this.network.after?.();
    this.progress = budgetSpent(state, this.limits);
  }

  /** Puts a particle somewhere else, where it is evaluated. It keeps its velocity. */
  place(particle: number, position: ArrayLike<number>): void {
    if (particle >= this.size) return;
    this.state.position.set(position, particle * this.dimensions);
    this.evaluate(particle);
    // With two objectives, only the algorithm can say which of two places is worth remembering.
    if (!this.landscape.problem.objectives) remember(this, particle);
    this.progress = budgetSpent(this.state, this.limits);
  }

  /** The informant whose personal best is this particle's g. */
  guide(particle: number): number {
    return this.network.guide(particle, this.state.bestCost, this.state.leader);
  }

  personalBest(particle: number): Solution {
    return {
      position: row(this.state.bestPosition, particle, this.dimensions),
      value: this.landscape.sign * this.state.bestCost[particle],
    };
  }

  best(): Solution {
    const { recordPosition, recordCost } = this.state;
    return {
      position: this.landscape.snap(Array.from(recordPosition)),
      value: this.landscape.sign * recordCost,
    };
  }

  finished(): FinishReason | null {
    return finishReason(this.state, this.limits, this.landscape.sign);
  }

  canEvaluate(): boolean {
    return this.state.evaluations < this.evaluationLimit;
  }

  /** Measures a particle where it stands. */
  evaluate(particle: number): void {
    const { state } = this;
    const before = state.evaluations;
    state.cost[particle] = this.measure(state.position, particle * this.dimensions);
    if (state.values.length > 0) {
      state.values.set(
        state.cost[particle] < Infinity ? this.landscape.values : [Infinity, Infinity],
        2 * particle,
      );
    }
    // Until it has found a defined value, a particle has no place worth returning to.
    const isLost = state.cost[particle] === Infinity && state.bestCost[particle] === Infinity;
    if (isLost && state.evaluations > before) keepPosition(this, particle);
  }

  /**
   * The cost of any point. Only this calls the objective, so the count is honest. It gives Infinity,
   * and counts nothing, once the budget is spent and outside a box that particles may fly out of.
   */
  measure(positions: ArrayLike<number>, start = 0): number {
    const { state, landscape } = this;
    if (!this.canEvaluate() || (this.wall.skipsOutside && !landscape.contains(positions, start))) {
      return Infinity;
    }
    state.evaluations++;
    state.evaluatedAt = state.iteration;
    let value = landscape.valueAt(positions, start);
    if (this.noiseLevel > 0) value += this.noiseLevel * this.noise.normal();
    const cost = Number.isFinite(value) ? landscape.sign * value : Infinity;
    if (cost < state.recordCost) {
      state.recordCost = cost;
      state.improvedAt = state.iteration;
      for (let d = 0; d < this.dimensions; d++) state.recordPosition[d] = positions[start + d];
    }
    return cost;
  }

  private memorize(rules: Rules, particle: number): void {
    if (rules.remember) rules.remember(particle);
    else remember(this, particle);
  }

  private connect(): this {
    const { algorithm, settings, state } = this;
    this.network =
      algorithm.network?.(this, state.algorithmMemory) ??
      topologyById(settings.topology).connect(this, settings, state.topologyMemory);
    return this;
  }

  private drift(): void {
    this.state.driftTurns += this.settings.drift / (2 * Math.PI * DRIFT_RADIUS);
    this.placeLandscape();
  }

  private placeLandscape(): void {
    this.landscape = new Landscape(this.settings, this.state.driftTurns, this.landscape.problem);
  }
}
