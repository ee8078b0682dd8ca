// Runs a typed rule. It allocates nothing for a move, unless the move is watched.

import type { Landing, Rules } from '../../../../core/algorithm.ts';
import { clamp } from '../../../../core/math/vectors.ts';
import type { Swarm } from '../../../../core/Swarm.ts';
import { run } from '../../../../formula/compiler/Program.ts';
import { INPUT_ORDER } from '../../../../formula/rule/compileRule.ts';
import type { Variable } from '../../../../formula/tree.ts';
import type { CodedMessage } from '../../../../locales/message.ts';
import { inTurn, type NextNumber } from '../../fixedRandom.ts';
import { socialDrawOf } from './checkRule.ts';
import { describedRule } from './describedRule.ts';
import { describeFault } from './faults.ts';
import { columnsOf, setIterationInputs } from './inputs.ts';
import type { RuleSettings } from './ruleSettings.ts';

export interface RuleMemory extends NextNumber {
  /** The first time that this text of the rule gave no finite number. */
  fault?: { readonly rule: string; readonly warning: CodedMessage };
}

/** The registers of x, v, p and g are the first four, and those of the random numbers follow the inputs. */
const FIRST_DRAW = INPUT_ORDER.length;

export function ruleSteering(swarm: Swarm, settings: RuleSettings, memory: RuleMemory): Rules {
  const { dimensions, random, trace, speedCap } = swarm;
  const { position: x, velocity: v, bestPosition: p } = swarm.state;
  const described = describedRule(settings.rule);
  const { rule } = described;
  const compiled = trace ? described.withTrace() : described.plain();
  const { operations, stepsPerCoordinate: steps, registerOf } = compiled;
  const registers = compiled.registers.slice();
  setIterationInputs(swarm, settings, registers, registerOf);
  run(compiled.stepsPerIteration, operations, registers);
  const columns = columnsOf(swarm, rule, registerOf);

  const [uniformCount, normalCount] = [rule.uniforms.length, rule.normals.length];
  const stride = settings.randomness === 'per-vector' ? 0 : uniformCount;
  const uniforms = new Float64Array(stride * dimensions || uniformCount);
  const normals = new Float64Array(normalCount * dimensions);
  const given = settings.fixedRandom && inTurn(settings.fixedRandom, memory);
  const { linkProbability } = swarm.network;
  const socialAt = linkProbability === undefined ? -1 : registerOf.get(socialDrawOf(described)!)!;

  const velocityAt = rule.velocity ? registerOf.get(rule.velocity)! : -1;
  const positionAt = rule.position ? registerOf.get(rule.position)! : -1;
  // Under a cap, a new position is reached by a step, which the engine then shortens.
  const lands = positionAt >= 0 && settings.vmax === null && settings.vmaxLength === null;
  const aim = new Float64Array(lands ? dimensions : 0);
  const landing: Landing | undefined = lands
    ? { position: aim, keepsVelocity: velocityAt >= 0 }
    : undefined;

  function noteFault(particle: number): void {
    if (memory.fault?.rule === rule.text) return;
    const valueOf = (variable: Variable): number => registers[registerOf.get(variable)!];
    const warning = describeFault(rule, valueOf, particle, swarm.state.iteration);
    memory.fault = Object.freeze({ rule: rule.text, warning });
  }

  /** The inputs that the usual rule does without. */
  function setRareInputs(d: number): void {
    for (const { register, values } of columns) registers[register] = values[d];
    for (let j = 0; j < normalCount; j++)
      registers[FIRST_DRAW + uniformCount + j] = normals[normalCount * d + j];
    if (socialAt >= 0 && !(random.next() < linkProbability!)) registers[socialAt] = 0;
  }
  const hasRareInputs = columns.length > 0 || normalCount > 0 || socialAt >= 0;

  function setPosition(particle: number, d: number, k: number): void {
    const to = registers[positionAt];
    if (!Number.isFinite(to)) noteFault(particle);
    if (lands) aim[d] = Number.isNaN(to) ? x[k] : to;
    else v[k] = to - x[k];
    // The engine tidies a velocity only where it flies by it.
    if (velocityAt >= 0) v[k] = clamp(v[k], -speedCap[d], speedCap[d]) || 0;
  }

  const keys = trace ? [...described.traced.keys()] : [];
  const traceEntry = (): Record<string, number> =>
    Object.fromEntries(keys.map((key, j) => [key, registers[compiled.extras[j]]]));

  return {
    steer(particle) {
      const guideStart = swarm.guide(particle) * dimensions;
      if (given) for (let j = 0; j < uniforms.length; j++) uniforms[j] = given();
      else random.fill(uniforms);
      if (normalCount > 0) random.fillNormal(normals);
      for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
        registers[0] = x[k];
        registers[1] = v[k];
        registers[2] = p[k];
        registers[3] = p[guideStart + d];
        for (let j = 0; j < uniformCount; j++) registers[FIRST_DRAW + j] = uniforms[stride * d + j];
        if (hasRareInputs) setRareInputs(d);
        run(steps, operations, registers);
        if (velocityAt >= 0) {
          const speed = registers[velocityAt];
          v[k] = speed;
          if (!Number.isFinite(speed)) noteFault(particle);
        }
        if (positionAt >= 0) setPosition(particle, d, k);
        if (trace) trace.push(traceEntry());
      }
      return landing;
    },
  };
}
