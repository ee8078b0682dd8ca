// A small program with the commonest slip, so that there is something to find.

import { rastrigin } from '../../../../catalogue/problems/benchmarks/rastrigin.ts';
import { Random, seedState } from '../../../../core/math/random.ts';

const [PARTICLES, ITERATIONS, REACH] = [15, 40, 5.12];

export const EXAMPLE_SETTINGS = { problem: 'rastrigin', omega: 0.7, phiP: 1.5, phiG: 1.5 } as const;

export function exampleTable(): string {
  const { omega, phiP, phiG } = EXAMPLE_SETTINGS;
  const random = new Random(seedState(1));
  const swarm = Array.from({ length: PARTICLES }, () => {
    const x = new Float64Array(2).map(() => random.between(-REACH, REACH));
    // The slip: `best` is the position itself, and no copy of it.
    return { x, v: new Float64Array(2), best: x };
  });
  let guide = { position: swarm[0].x, value: Infinity };
  const rows = ['iteration,particle,x,y,f'];
  for (let t = 0; t <= ITERATIONS; t++) {
    for (const [i, { x }] of swarm.entries()) {
      const value = rastrigin.evaluate(x);
      if (value < guide.value) guide = { position: x.slice(), value };
      rows.push([t, i, ...[...x, value].map((number) => number.toFixed(6))].join());
    }
    for (const { x, v, best } of swarm) {
      for (let d = 0; d < 2; d++) {
        const own = phiP * random.next() * (best[d] - x[d]);
        v[d] = omega * v[d] + own + phiG * random.next() * (guide.position[d] - x[d]);
        x[d] += v[d];
      }
    }
  }
  return rows.join('\n');
}
