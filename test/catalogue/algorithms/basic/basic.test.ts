import { describe, expect, it } from 'vitest';
import { createSwarm } from '../../../../src/host/library.ts';
import { Random, seedState } from '../../../../src/core/math/random.ts';
import { arrange, near } from '../../../support/arrange.ts';
import { scriptRandom, steps } from '../../../support/engine.ts';

it('gives v = 1 + 2 + 4 for ω 0.5, v 2, x 1, p 3, g 5, both φ 2 and both r 0.5', () => {
  const engine = arrange(
    { omega: 0.5, phiP: 2, phiG: 2 },
    { x: [[1], [5]], v: [[2]], p: [[3], [5]] },
  );
  scriptRandom(engine, 0.5);
  const { velocity, position } = steps(engine, 1).state;
  expect([velocity[0], position[0]]).toEqual([7, 8]);
});

it.each([
  ['per-coordinate', [0.1 + 2, 0.3 + 4]],
  ['per-vector', [0.1 + 2, 0.1 + 2]],
])('draws its random numbers %s', (randomness, expected) => {
  const engine = arrange(
    { phiP: 1, phiG: 1, randomness },
    {
      x: [
        [0, 0],
        [0, 0],
      ],
      p: [
        [1, 1],
        [10, 10],
      ],
    },
  );
  scriptRandom(engine, 0.1, 0.2, 0.3, 0.4);
  expect([...steps(engine, 1).state.velocity.subarray(0, 2)]).toEqual(near(expected));
});

it.each([
  ['async', 1],
  ['sync', 3],
])('under %s update, has the second particle head for %d', (update, guide) => {
  // The first particle coasts from 3 to 1, a new best. With φg rg = 1 the second lands on its g.
  const engine = arrange(
    { formula: 'x - 100', omega: 1, phiP: 0, phiG: 2, update },
    { x: [[3], [4]], v: [[-2]], leader: 0 },
  );
  scriptRandom(engine, 0.5);
  expect([...steps(engine, 1).state.position]).toEqual([1, guide]);
});

it('lowers ω in a straight line over the iterations', () => {
  const engine = arrange(
    { omega: 1, omegaEnd: 0.2, phiP: 0, phiG: 0, maxIterations: 4 },
    { x: [[0]], v: [[1]] },
  );
  // ω is 1, 0.8, 0.6 and 0.4 in turn.
  expect([1, 2, 3, 4].map(() => steps(engine, 1).state.velocity[0])).toEqual(
    near([1, 0.8, 0.48, 0.192]),
  );
});

const f = (x) => x.reduce((sum, xd, d) => sum + (xd - d) ** 2 + Math.sin(3 * xd), 0);

/** PSO as a textbook prints it, in the box [−5, 5]. It shares only the generator with the engine. */
function textbook(settings) {
  const { particles, dimensions, seed, maxEvaluations, phiP, phiG, omega, omegaEnd, vmax } =
    settings;
  const random = new Random(seedState(seed));
  const table = (size) =>
    Array.from({ length: particles }, () =>
      Array.from({ length: dimensions }, () => -size + 2 * size * random.next()),
    );
  const [x, v] = [table(5), table(10)];
  const p = structuredClone(x);
  const better = (a, b) => (f(b) < f(a) ? b : a);
  let best = p.reduce(better);
  function remember(i) {
    p[i] = better(p[i], [...x[i]]);
    best = better(best, p[i]);
  }

  for (let spent = particles; spent < maxEvaluations; spent += particles) {
    const w = omega + ((omegaEnd ?? omega) - omega) * (spent / maxEvaluations);
    for (let i = 0; i < particles; i++) {
      const heard =
        settings.topology === 'ring' ? [p[i], p.at(i - 1), p[(i + 1) % particles]] : [best];
      const g = heard.reduce(better);
      let rp, rg;
      for (let d = 0; d < dimensions; d++) {
        if (d === 0 || settings.randomness === 'per-coordinate')
          [rp, rg] = [random.next(), random.next()];
        v[i][d] = w * v[i][d] + phiP * rp * (p[i][d] - x[i][d]) + phiG * rg * (g[d] - x[i][d]);
        if (vmax) v[i][d] = Math.max(-10 * vmax, Math.min(10 * vmax, v[i][d]));
        x[i][d] += v[i][d];
        if (settings.walls === 'clamp' && Math.abs(x[i][d]) > 5)
          [x[i][d], v[i][d]] = [5 * Math.sign(x[i][d]), 0];
      }
      if (settings.update === 'async') remember(i);
    }
    if (settings.update === 'sync') x.forEach((_, i) => remember(i));
  }
  return x.map((position, i) => [...position, ...v[i], ...p[i]]);
}

describe.each(['global', 'ring'])('on the %s topology', (topology) => {
  it.each([
    {},
    { update: 'sync' },
    { randomness: 'per-vector' },
    { walls: 'none' },
    { vmax: 0.1 },
    { omega: 0.9, omegaEnd: 0.4, phiP: 2, phiG: 1 },
    { omega: -0.3, phiP: 0.5, dimensions: 1 },
    { dimensions: 9, seed: 0 },
  ])('follows a textbook implementation for 40 iterations with %j', (settings) => {
    const swarm = createSwarm({
      objective: f,
      dimensions: 3,
      particles: 7,
      maxEvaluations: 7 * 41,
      topology,
      ...settings,
    }).run();
    const ours = Array.from({ length: 7 }, (_, i) => swarm.particle(i));
    expect(
      ours.map(({ position, velocity, best }) => [...position, ...velocity, ...best.position]),
    ).toEqual(textbook(swarm.settings).map(near));
  });
});
