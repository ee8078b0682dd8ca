import { median } from 'd3-array';
import { expect, it } from 'vitest';
import { row } from '../../../../src/core/math/vectors.ts';
import { scriptRandom, start, steps } from '../../../support/engine.ts';
import { arrange, displayOf } from '../../../support/arrange.ts';

const radiusOf = (engine) => engine.state.algorithmMemory.radius;

it('sends the leader to g + ω v + ρ u, and the others by the basic rule', () => {
  const swarm = {
    x: [
      [1, 1],
      [4, 4],
    ],
    v: [
      [1, 0],
      [2, -2],
    ],
    p: [
      [0, 2],
      [-1, 3],
    ],
  };
  const engine = arrange({ algorithm: 'gcpso', omega: 0.5, leaderRadius: 0.1 }, swarm);
  const basic = arrange({ omega: 0.5 }, swarm);
  const [box] = displayOf(engine).marks;
  expect([...box.from, ...box.to]).toEqual([-1, 1, 1, 3]);
  for (const one of [engine, basic]) scriptRandom(one, 0.25, 0.75);
  expect(row(steps(engine, 1).state.position, 1, 2)).toEqual([0.5, 1.5]);
  expect(row(engine.state.position, 0, 2)).toEqual(row(steps(basic, 1).state.position, 0, 2));
});

it('doubles ρ from the 16th success in a row, and halves it from the 6th failure', () => {
  let value = 0;
  const engine = start({ algorithm: 'gcpso', objective: () => value, particles: 2 });
  const radiusAfter = (count, change) => {
    for (let k = 0; k < count; k++, engine.step()) value += change;
    return radiusOf(engine);
  };
  expect([radiusAfter(15, -1), radiusAfter(1, -1), radiusAfter(1, -1)]).toEqual([0.05, 0.1, 0.2]);
  expect([radiusAfter(5, 0), radiusAfter(1, 0), radiusAfter(1, 0)]).toEqual([0.2, 0.1, 0.05]);
  // Each kind of run breaks the other.
  expect([radiusAfter(1, -1), radiusAfter(5, 0), radiusAfter(15, -1)]).toEqual([0.05, 0.05, 0.05]);
});

it('keeps ρ above 0 however long it fails', () => {
  expect(
    radiusOf(steps(start({ algorithm: 'gcpso', formula: '1', particles: 1 }), 1200)),
  ).toBeGreaterThan(0);
});

it('leaves a point on a slope where basic PSO rests for ever', () => {
  const atRest = { problem: 'sphere', startLower: 70, startUpper: 70, startVelocity: 'zero' };
  expect(steps(start(atRest), 100).best().value).toBe(9800);
  expect(steps(start({ ...atRest, algorithm: 'gcpso' }), 100).best().value).toBeLessThan(1);
});

it('solves a bowl in 10 dimensions with two particles, which typically stall in basic PSO', () => {
  const pair = { problem: 'sphere', dimensions: 10, particles: 2, walls: 'none' };
  const results = (algorithm) =>
    [1, 2, 3, 4, 5].map((seed) => steps(start({ ...pair, algorithm, seed }), 5000).best().value);
  expect(median(results('basic'))).toBeGreaterThan(100);
  expect(Math.max(...results('gcpso'))).toBeLessThan(1e-30);
});
