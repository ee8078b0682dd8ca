// What a rule is handed once in each iteration.

import type { Swarm } from '../../../../core/Swarm.ts';
import { run } from '../../../../formula/compiler/Program.ts';
import type { CompiledRule } from '../../../../formula/rule/compileRule.ts';
import type { Rule } from '../../../../formula/rule/index.ts';
import { INPUTS } from '../../../../formula/rule/vocabulary.ts';
import type { Variable } from '../../../../formula/tree.ts';
import { coefficientsNow } from '../../coefficients.ts';
import type { RuleSettings } from './ruleSettings.ts';

/** T: the iteration in which the budget runs out. */
function lastIteration({ settings, size, state }: Swarm): number {
  const { maxIterations, maxEvaluations, reevaluate } = settings;
  const affordable = Math.ceil(
    ((maxEvaluations ?? Infinity) - size) / (reevaluate ? 2 * size : size),
  );
  // Particles that fly outside spend nothing, and t/T must not pass 1.
  return Math.max(state.iteration, Math.min(maxIterations ?? Infinity, affordable));
}

/** The registers, with all that holds for the whole iteration worked out, each repeated `width` times. */
export function tableForIteration(
  swarm: Swarm,
  settings: RuleSettings,
  compiled: CompiledRule,
  width: number,
): Float64Array {
  const { registerOf } = compiled;
  const { omega, phiP, phiG } = coefficientsNow(swarm, settings);
  const table = new Float64Array(compiled.registers.length * width);
  table.set(compiled.registers);
  table[registerOf.get(INPUTS.w)!] = omega;
  table[registerOf.get(INPUTS.c1)!] = phiP;
  table[registerOf.get(INPUTS.c2)!] = phiG;
  table[registerOf.get(INPUTS.t)!] = swarm.state.iteration;
  table[registerOf.get(INPUTS.T)!] = lastIteration(swarm);
  run(compiled.stepsPerIteration, compiled.operations, table);
  // From the end, so that each value is spread before it is overwritten.
  for (let register = compiled.registers.length - 1; register >= 0; register--) {
    const value = table[register];
    for (let j = 0; j < width; j++) table[register * width + j] = value;
  }
  return table;
}

function meanOf({ size, dimensions }: Swarm, table: Float64Array): Float64Array {
  const sums = new Float64Array(dimensions);
  for (let i = 0, k = 0; i < size; i++) for (let d = 0; d < dimensions; d++) sums[d] += table[k++];
  return sums.map((sum) => sum / size);
}

const COLUMNS: readonly (readonly [Variable, (swarm: Swarm) => ArrayLike<number>])[] = [
  [INPUTS.meanX, (swarm) => meanOf(swarm, swarm.state.position)],
  [INPUTS.meanV, (swarm) => meanOf(swarm, swarm.state.velocity)],
  [INPUTS.meanP, (swarm) => meanOf(swarm, swarm.state.bestPosition)],
  [INPUTS.lower, ({ landscape }) => landscape.lower],
  [INPUTS.upper, ({ landscape }) => landscape.upper],
];

/** An input with one value for each coordinate. */
export interface Column {
  readonly input: Variable;
  readonly values: ArrayLike<number>;
}

export const columnsOf = (swarm: Swarm, { uses }: Rule): Column[] =>
  COLUMNS.filter(([input]) => uses.has(input)).map(([input, valuesOf]) => ({
    input,
    values: valuesOf(swarm),
  }));
