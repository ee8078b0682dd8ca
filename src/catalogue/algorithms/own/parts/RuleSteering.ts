// Runs a typed rule. It allocates nothing for a move, unless the move is watched.

import type { Landing, Rules } from '../../../../core/algorithm.ts';
import { clamp } from '../../../../core/math/vectors.ts';
import type { Swarm } from '../../../../core/Swarm.ts';
import { runSideBySide } from '../../../../formula/compiler/runSideBySide.ts';
import { INPUT_ORDER, type CompiledRule } from '../../../../formula/rule/compileRule.ts';
import type { Variable } from '../../../../formula/tree.ts';
import type { CodedMessage } from '../../../../locales/message.ts';
import { inTurn, type NextNumber } from '../../fixedRandom.ts';
import { socialDrawOf } from './checkRule.ts';
import { describedRule, type DescribedRule } from './describedRule.ts';
import { describeFault } from './faults.ts';
import { columnsOf, tableForIteration, type Column } from './inputs.ts';
import type { RuleSettings } from './ruleSettings.ts';

export interface RuleMemory extends NextNumber {
  /** The first time that this text of the rule gave no finite number. */
  fault?: { readonly rule: string; readonly warning: CodedMessage };
}

/** This many coordinates are worked out side by side. */
const MAX_WIDTH = 32;
/** The registers of x, v, p and g are the first four, and those of the random numbers follow the inputs. */
const FIRST_DRAW = INPUT_ORDER.length;
const NONE = -1;

/** The turns of one iteration. */
export class RuleSteering implements Rules {
  // With `declare`, a field never holds undefined, so V8 need not check its type in the inner loop.
  declare private readonly swarm: Swarm;
  declare private readonly memory: RuleMemory;
  declare private readonly described: DescribedRule;
  declare private readonly compiled: CompiledRule;
  /** A row for each register, and a column for each of `width` coordinates. */
  declare private readonly table: Float64Array;
  declare private readonly width: number;
  declare private readonly columns: readonly Column[];
  declare private readonly uniformCount: number;
  /** How far apart the uniform numbers of two coordinates are: 0 if they share them. */
  declare private readonly stride: number;
  declare private readonly uniforms: Float64Array;
  declare private readonly normals: Float64Array;
  declare private readonly drawGiven: (() => number) | null;
  // Where these rows of the table begin, or NONE.
  declare private readonly velocityAt: number;
  declare private readonly positionAt: number;
  declare private readonly socialDrawAt: number;
  declare private readonly landing: (Landing & { position: Float64Array }) | undefined;

  constructor(swarm: Swarm, settings: RuleSettings, memory: RuleMemory) {
    const { dimensions } = swarm;
    const described = describedRule(settings.rule);
    const { velocity, position, uniforms, normals } = described.rule;
    this.swarm = swarm;
    this.memory = memory;
    this.described = described;
    this.compiled = swarm.trace ? described.withTrace() : described.plain();
    this.width = Math.min(dimensions, MAX_WIDTH);
    this.table = tableForIteration(swarm, settings, this.compiled, this.width);
    this.columns = columnsOf(swarm, described.rule);
    this.uniformCount = uniforms.length;
    this.stride = settings.randomness === 'per-vector' ? 0 : uniforms.length;
    this.uniforms = new Float64Array(this.stride * dimensions || uniforms.length);
    this.normals = new Float64Array(normals.length * dimensions);
    this.drawGiven = settings.fixedRandom && inTurn(settings.fixedRandom, memory);
    this.velocityAt = this.rowOf(velocity);
    this.positionAt = this.rowOf(position);
    const isMasked = swarm.network.linkProbability !== undefined;
    this.socialDrawAt = isMasked ? this.rowOf(socialDrawOf(described)) : NONE;
    // Under a cap, a new position is reached by a step, which the engine then shortens.
    const lands = position && settings.vmax === null && settings.vmaxLength === null;
    this.landing = lands
      ? { position: new Float64Array(dimensions), keepsVelocity: velocity !== undefined }
      : undefined;
  }

  steer(particle: number): Landing | undefined {
    const { swarm, compiled, table, width, uniforms, normals, drawGiven } = this;
    const { dimensions, random } = swarm;
    const guide = swarm.guide(particle);
    if (drawGiven) for (let k = 0; k < uniforms.length; k++) uniforms[k] = drawGiven();
    else random.fill(uniforms);
    if (normals.length > 0) random.fillNormal(normals);

    for (let first = 0; first < dimensions; first += width) {
      const count = Math.min(width, dimensions - first);
      this.setUsualInputs(particle, guide, first, count);
      if (this.columns.length > 0 || normals.length > 0 || this.socialDrawAt !== NONE)
        this.setOtherInputs(first, count);
      runSideBySide(compiled.stepsPerCoordinate, compiled.operations, table, width, count);
      if (this.velocityAt !== NONE) this.takeVelocity(particle, first, count);
      if (this.positionAt !== NONE) this.takePosition(particle, first, count);
      if (swarm.trace) this.report(count);
    }
    return this.landing;
  }

  private rowOf(variable: Variable | undefined): number {
    return variable ? this.compiled.registerOf.get(variable)! * this.width : NONE;
  }

  private setUsualInputs(particle: number, guide: number, first: number, count: number): void {
    const { swarm, table, width, uniforms, stride } = this;
    const { position, velocity, bestPosition } = swarm.state;
    const own = particle * swarm.dimensions + first;
    const guides = guide * swarm.dimensions + first;
    for (let j = 0; j < count; j++) {
      table[j] = position[own + j];
      table[width + j] = velocity[own + j];
      table[2 * width + j] = bestPosition[own + j];
      table[3 * width + j] = bestPosition[guides + j];
    }
    for (let draw = 0; draw < this.uniformCount; draw++) {
      const row = (FIRST_DRAW + draw) * width;
      for (let j = 0, k = stride * first + draw; j < count; j++, k += stride)
        table[row + j] = uniforms[k];
    }
  }

  private setOtherInputs(first: number, count: number): void {
    const { swarm, table, normals, socialDrawAt } = this;
    for (const { input, values } of this.columns) {
      const row = this.rowOf(input);
      for (let j = 0; j < count; j++) table[row + j] = values[first + j];
    }
    const normalCount = this.described.rule.normals.length;
    for (let draw = 0; draw < normalCount; draw++) {
      const row = (FIRST_DRAW + this.uniformCount + draw) * this.width;
      for (let j = 0; j < count; j++) table[row + j] = normals[normalCount * (first + j) + draw];
    }
    // On the stochastic star, each coordinate of g is heard only by chance.
    for (let j = 0; socialDrawAt !== NONE && j < count; j++)
      if (!(swarm.random.next() < swarm.network.linkProbability!)) table[socialDrawAt + j] = 0;
  }

  private takeVelocity(particle: number, first: number, count: number): void {
    const { swarm, table, velocityAt } = this;
    const { velocity } = swarm.state;
    const own = particle * swarm.dimensions + first;
    for (let j = 0; j < count; j++) {
      const speed = table[velocityAt + j];
      velocity[own + j] = speed;
      if (!Number.isFinite(speed)) this.noteFault(particle, j);
    }
  }

  private takePosition(particle: number, first: number, count: number): void {
    const { swarm, table, landing } = this;
    const { position: x, velocity: v } = swarm.state;
    for (let j = 0, d = first, k = particle * swarm.dimensions + d; j < count; j++, d++, k++) {
      const to = table[this.positionAt + j];
      if (!Number.isFinite(to)) this.noteFault(particle, j);
      if (landing) landing.position[d] = Number.isNaN(to) ? x[k] : to;
      else v[k] = to - x[k];
      // The engine makes a velocity finite only where it flies by it.
      if (landing?.keepsVelocity) v[k] = clamp(v[k], -swarm.speedCap[d], swarm.speedCap[d]) || 0;
    }
  }

  private noteFault(particle: number, column: number): void {
    const { rule } = this.described;
    if (this.memory.fault?.rule === rule.text) return;
    const valueOf = (variable: Variable): number => this.table[this.rowOf(variable) + column];
    const warning = describeFault(rule, valueOf, particle, this.swarm.state.iteration);
    this.memory.fault = Object.freeze({ rule: rule.text, warning });
  }

  private report(count: number): void {
    const { table, width, compiled } = this;
    const keys = [...this.described.traced.keys()];
    for (let j = 0; j < count; j++) {
      const entries = keys.map((key, k) => [key, table[compiled.extras[k] * width + j]]);
      this.swarm.trace!.push(Object.fromEntries(entries));
    }
  }
}
