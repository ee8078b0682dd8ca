import { expect, it } from 'vitest';
import { nextMove } from '../../../support/lookAhead.ts';
import { row } from '../../../../src/core/math/vectors.ts';
import { scriptRandom, steps } from '../../../support/engine.ts';
import { arrange, near } from '../../../support/arrange.ts';

// Particle 0 has the neighbours 3 and 1. Particle 1 leads, and 2 is out of its hearing.
const p = [
  [9, 9],
  [2, 4],
  [7, 7],
  [-1, 3],
];
const swarm = (settings) =>
  arrange(
    { algorithm: 'recombinant', ...settings },
    { x: p.map(() => [1, 1]), v: [[2, -2]], p, leader: 1 },
  );

// The coins give r = (−1, 4), so r − x = (−2, 3); and g − x = (1, 3).
it.each([
  ['1', [1 - 2 + 1, -1 + 3 + 3]],
  ['2', [-1.6 + 0.8, 2.4 + 2.4]],
  ['3', [-2.4, 3.6]],
])('takes the step of model %s', (recombinantModel, step) => {
  const engine = swarm({ recombinantModel });
  scriptRandom(engine, 0.1, 0.9);
  expect(row(steps(engine, 1).state.velocity, 0, 2)).toEqual(near(step));
});

it.each(['1', '2', '3'])(
  'has just two next values for each coordinate in model %s',
  (recombinantModel) => {
    const landings = Array.from(
      { length: 60 },
      (_, seed) => nextMove(swarm({ recombinantModel, seed }), 0).newPosition,
    );
    expect(new Set(landings.map(([x]) => x)).size).toBe(2);
    expect(new Set(landings.map(String)).size).toBe(4);
  },
);

it.each(['2', '3'])('is stable only while φ is below 2 in model %s', (recombinantModel) => {
  const gapAfter = (recombinantPull) => {
    const engine = arrange(
      { algorithm: 'recombinant', recombinantModel, recombinantPull },
      { x: [[1], [1], [1]], p: [[0], [0], [0]] },
    );
    return Math.abs(steps(engine, 100).state.position[0]);
  };
  expect(gapAfter(1.9) / 0.9 ** 100).toBeCloseTo(1, 9);
  expect(gapAfter(2.1) / 1.1 ** 100).toBeCloseTo(1, 9);
});
