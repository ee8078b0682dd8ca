// The arithmetic that two variants cannot do without, on one particle and with no swarm around it:
// no guide to find, no walls, and nothing to remember.

import { rastrigin } from '../../src/catalogue/problems/benchmarks/rastrigin.ts';
import { stepInBall } from '../../src/core/math/ball.ts';
import { Random, seedState } from '../../src/core/math/random.ts';
import { distance } from '../../src/core/math/vectors.ts';

/** In the benchmark's runs of TRIBES, up to one move in four is Gaussian, and the rest are pivots. */
const MOVES_PER_GAUSSIAN = 4;

/** `first` and `second` are room for random vectors. */
type Particle = Readonly<Record<'x' | 'v' | 'p' | 'g' | 'first' | 'second', Float64Array>>;

function lcripso(random: Random, { x, v, p, g, first, second }: Particle): void {
  const blurP = 0.03 * distance(p, x);
  const blurG = 0.03 * distance(g, x);
  const pullP = 1.5 * random.next();
  const pullG = 1.5 * random.next();
  random.fillNormal(first);
  random.fillNormal(second);
  for (let d = 0; d < x.length; d++) {
    const own = pullP * (p[d] + blurP * first[d] - x[d]);
    const social = pullG * (g[d] + blurG * second[d] - x[d]);
    v[d] = 0.5 * v[d] + own + social;
    x[d] += v[d];
  }
}

function tribes(random: Random, { x, p, g, first, second }: Particle, move: number): void {
  if (move % MOVES_PER_GAUSSIAN === 0) {
    random.fillNormal(first);
    for (let d = 0; d < x.length; d++) x[d] = g[d] + Math.abs(g[d] - p[d]) * first[d];
    return;
  }
  const radius = distance(p, g);
  stepInBall(random, radius, first);
  stepInBall(random, radius, second);
  for (let d = 0; d < x.length; d++) x[d] = 0.4 * (p[d] + first[d]) + 0.6 * (g[d] + second[d]);
}

const MOVES = { lcripso, tribes };

interface Run {
  readonly algorithm: keyof typeof MOVES;
  readonly dimensions: number;
  readonly maxEvaluations: number;
  readonly seed: number;
}

/** Gives the sum of the values, so that the compiler cannot leave the work out. */
export function runFloor({ algorithm, dimensions, maxEvaluations, seed }: Run): number {
  const random = new Random(seedState(seed));
  const [x, v, p, g, first, second] = Array.from({ length: 6 }, () =>
    Float64Array.from({ length: dimensions }, () => random.next()),
  );
  const particle = { x, v, p, g, first, second };
  const move = MOVES[algorithm];
  let sum = 0;
  for (let k = 0; k < maxEvaluations; k++) {
    move(random, particle, k);
    sum += rastrigin.evaluate(x);
  }
  return sum;
}
