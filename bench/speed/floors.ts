// The arithmetic that two variants cannot do without, with no swarm around it: their random
// vectors and one evaluation. Combining those vectors into a move comes on top.

import { rastrigin } from '../../src/catalogue/problems/benchmarks/rastrigin.ts';
import { stepInBall } from '../../src/core/math/ball.ts';
import { Random, seedState } from '../../src/core/math/random.ts';

/** Each draws two such vectors for a move. */
const DRAWS = {
  lcripso: (random: Random, z: Float64Array) => random.fillNormal(z),
  tribes: (random: Random, step: Float64Array) => stepInBall(random, 1, step),
};

export const hasFloor = (algorithm: string): boolean => Object.hasOwn(DRAWS, algorithm);

interface Run {
  readonly algorithm: keyof typeof DRAWS;
  readonly dimensions: number;
  readonly maxEvaluations: number;
  readonly seed: number;
}

/** Gives the sum of the values, so that the compiler cannot leave the work out. */
export function runFloor({ algorithm, dimensions, maxEvaluations, seed }: Run): number {
  const random = new Random(seedState(seed));
  const vector = new Float64Array(dimensions);
  const draw = DRAWS[algorithm];
  let sum = 0;
  for (let k = 0; k < maxEvaluations; k++) {
    draw(random, vector);
    draw(random, vector);
    sum += rastrigin.evaluate(vector);
  }
  return sum;
}
