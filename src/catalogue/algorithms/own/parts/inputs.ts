// What a rule is handed once in each iteration.

import type { Swarm } from '../../../../core/Swarm.ts';
import type { Rule } from '../../../../formula/rule/index.ts';
import { INPUTS } from '../../../../formula/rule/vocabulary.ts';
import type { Variable } from '../../../../formula/tree.ts';
import { coefficientsNow } from '../../coefficients.ts';

type Registers = ReadonlyMap<Variable, number>;

/** T: the iteration in which the budget runs out. */
function lastIteration({ settings, size, state }: Swarm): number {
  const { maxIterations, maxEvaluations, reevaluate } = settings;
  const affordable = Math.ceil(
    ((maxEvaluations ?? Infinity) - size) / (reevaluate ? 2 * size : size),
  );
  // Particles that fly outside spend nothing, and t/T must not pass 1.
  return Math.max(state.iteration, Math.min(maxIterations ?? Infinity, affordable));
}

export function setIterationInputs(
  swarm: Swarm,
  settings: Parameters<typeof coefficientsNow>[1],
  registers: Float64Array,
  registerOf: Registers,
): void {
  const { omega, phiP, phiG } = coefficientsNow(swarm, settings);
  registers[registerOf.get(INPUTS.w)!] = omega;
  registers[registerOf.get(INPUTS.c1)!] = phiP;
  registers[registerOf.get(INPUTS.c2)!] = phiG;
  registers[registerOf.get(INPUTS.t)!] = swarm.state.iteration;
  registers[registerOf.get(INPUTS.T)!] = lastIteration(swarm);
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

/** The inputs that the rule uses, and that have one value for each coordinate. */
export const columnsOf = (
  swarm: Swarm,
  { uses }: Rule,
  registerOf: Registers,
): { register: number; values: ArrayLike<number> }[] =>
  COLUMNS.filter(([input]) => uses.has(input)).map(([input, valuesOf]) => ({
    register: registerOf.get(input)!,
    values: valuesOf(swarm),
  }));
