import { expect, it } from 'vitest';
import { nextMove } from '../../../support/lookAhead.ts';
import { row } from '../../../../src/core/math/vectors.ts';
import { scriptNormal, scriptRandom, start, steps } from '../../../support/engine.ts';
import { arrange, near } from '../../../support/arrange.ts';
import { turned, withTurnedCopy } from './support.ts';

it('pulls towards p and g, each blurred in proportion to its distance', () => {
  const engine = arrange(
    { algorithm: 'lcripso', omega: 0.5, phiP: 1, phiG: 2, attractorBlur: 0.1 },
    {
      x: [
        [0, 0],
        [6, 8],
      ],
      v: [[2, 0]],
      p: [
        [3, -4],
        [6, 8],
      ],
    },
  );
  scriptRandom(engine, 0.5, 0.25);
  scriptNormal(engine, () => 2);
  // The distances are 5 and 10, so p′ = (4, −3) and g′ = (8, 10).
  expect(row(steps(engine, 1).state.velocity, 0, 2)).toEqual([1 + 2 + 4, 0 - 1.5 + 5]);
});

it('keeps its last blur while it stands on the attractor', () => {
  const engine = steps(
    arrange({ algorithm: 'lcripso', attractorBlur: 0.1 }, { x: [[0, 0]], p: [[3, 4]] }),
    1,
  );
  engine.state.position.set([3, 4]);
  expect(nextMove(engine, 0).trace[0]).toMatchObject({ blurP: 0.5, blurG: 0.5 });
});

it('turns its whole run when the problem, the start and the noise are turned', () => {
  const { plain, image } = withTurnedCopy({ algorithm: 'lcripso' });
  // A move draws its noise in the order p₁, g₁, p₂, g₂.
  const noise = Array.from({ length: 20 * 6 }, (_, k) =>
    [1, 2, 3, 4].map((n) => Math.sin(n * k + n)),
  );
  for (const [engine, map] of [
    [plain, (z) => z],
    [image, turned],
  ]) {
    const queue = noise.map((z) => map(z)).flatMap(([p1, p2, g1, g2]) => [p1, g1, p2, g2]);
    scriptNormal(engine, () => queue.shift());
    steps(engine, 20);
  }
  expect([...image.state.position]).toEqual(near(turned(plain.state.position)));
});

it.each([1, 2, 3])(
  'solves a bowl in 10 dimensions with two particles, which stall under the linear rule (seed %i)',
  (seed) => {
    const pair = { problem: 'sphere', dimensions: 10, particles: 2, walls: 'none', seed };
    expect(steps(start({ ...pair, randomness: 'per-vector' }), 5000).best().value).toBeGreaterThan(
      100,
    );
    expect(steps(start({ ...pair, algorithm: 'lcripso' }), 5000).best().value).toBeLessThan(1e-10);
  },
);
