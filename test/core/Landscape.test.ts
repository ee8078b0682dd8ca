import { deviation, mean, rollup } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { finish } from '../../src/core/task.ts';
import { staleMemories } from '../../src/analysis/staleMemories.ts';
import { createProblem, createSwarm } from '../../src/host/library.ts';
import { distance } from '../../src/core/math/vectors.ts';
import { near } from '../support/arrange.ts';
import { start, stateOf, steps } from '../support/engine.ts';

describe('shift and rotation', () => {
  it('gives f(x − shift), and moves the optimum along', () => {
    const { evaluate, optima } = createProblem({ problem: 'booth', shift: [2, -1] });
    expect(evaluate([2, -1])).toBe(49 + 25);
    expect(optima).toEqual([{ position: [3, 2], value: 0 }]);
  });

  it('turns anticlockwise about the optimum, wherever that is shifted to', () => {
    // Booth is 5a² + 8ab + 5b² at (a, b) from its optimum: 18 at (1, 1), and 2 at (1, −1).
    const { evaluate } = createProblem({ problem: 'booth', shift: [2, -1], rotation: 45 });
    expect(
      [
        [3, 2],
        [3, 2 + Math.SQRT2],
        [3 + Math.SQRT2, 2],
      ].map(evaluate),
    ).toEqual(near([0, 18, 2]));
  });

  it('turns a formula about the centre of its box', () => {
    expect(createProblem({ formula: 'x', lower: 0, upper: 4, rotation: 90 }).evaluate([2, 3])).toBe(
      3,
    );
  });

  it('keeps distances, and mixes every coordinate, in five dimensions', () => {
    const point = [1, -2, 3, 4, 5];
    expect(
      createProblem({ problem: 'sphere', dimensions: 5, rotation: 33 }).evaluate(point),
    ).toBeCloseTo(55, 12);
    const seen = [];
    createProblem({ objective: (x) => seen.push(...x), dimensions: 5, rotation: 33 }).evaluate(
      point,
    );
    expect(seen.map((x, d) => Math.abs(x - point[d]) > 0.01)).toEqual(Array(5).fill(true));
  });

  it('carries the other optima round too', () => {
    const { optima, evaluate } = createProblem({
      problem: 'himmelblau',
      rotation: 70,
      lower: -20,
      upper: 20,
    });
    expect(optima.map(({ position }) => evaluate(position))).toEqual(near([0, 0, 0, 0]));
  });

  it.each([
    { problem: 'sphere', shift: 101 },
    { problem: 'sphere', goal: 'max' },
    { problem: 'schwefel', upper: 1000 },
    { problem: 'eggholder', rotation: 10 },
    { problem: 'beale', integer: true },
    { formula: 'x^2' },
  ])('claims no optimum for %j', (settings) => {
    expect(createProblem(settings).optima).toEqual([]);
  });
});

describe('noise', () => {
  it('has the deviation asked for, within four standard errors', () => {
    const { cost } = start({ formula: '3', noise: 2, particles: 10_000 }).state;
    expect(Math.abs(mean(cost) - 3)).toBeLessThan(0.08);
    expect(Math.abs(deviation(cost) - 2)).toBeLessThan(0.057);
  });

  it('is seeded, and takes no numbers from the moves', () => {
    const [noisy, again, quiet] = [1, 1, 0].map((noise) => stateOf(steps(start({ noise }), 10)));
    expect(again).toEqual(noisy);
    expect(noisy.random).toEqual(quiet.random);
    expect(noisy.state.cost).not.toEqual(quiet.state.cost);
  });
});

describe('a moving landscape', () => {
  it('drifts by its fraction of the box in each iteration, round a circle', () => {
    const engine = start({ problem: 'sphere', drift: 0.001, particles: 1 });
    const path = Array.from({ length: 943 }, () => steps(engine, 1).landscape.optima()[0].position);
    expect(distance(path[500], path[501])).toBeCloseTo(0.2, 5);
    // A circle of radius 0.15 widths is 942.5 such steps long.
    expect(distance(path.at(-1), [0, 0])).toBeLessThan(0.2);
    expect(engine.landscape.valueAt(path.at(-1))).toBe(0);
  });

  it('leaves memories stale until they are re-evaluated', () => {
    const engine = steps(start({ problem: 'sphere' }), 30);
    expect(finish(staleMemories(engine, 30)).size).toBe(0);
    engine.retune({ ...engine.settings, shift: 40 });
    expect(finish(staleMemories(steps(engine, 1), 30)).size).toBe(30);
    engine.retune({ ...engine.settings, reevaluate: true });
    const before = engine.state.evaluations;
    expect(finish(staleMemories(steps(engine, 1), 30)).size).toBe(0);
    expect(engine.state.evaluations - before).toBe(60);
    expect(engine.best().value).toBe(engine.landscape.valueAt(engine.best().position));
  });

  it.each([true, false])('is followed only if memories are re-evaluated: %s', (reevaluate) => {
    const swarm = createSwarm({ problem: 'sphere', reevaluate })
      .step(30)
      .set({ shift: 40 })
      .step(200);
    expect(distance(swarm.best.position, [40, 40]) < 0.01).toBe(reevaluate);
  });
});

describe('whole numbers', () => {
  function seenBy(settings, iterations) {
    const seen = [];
    const objective = (x) => seen.push(...x) && Math.sin(x[0]);
    createSwarm({ objective, integer: true, ...settings }).step(iterations);
    return seen;
  }

  it.each(['clamp', 'reflect', 'wrap', 'fly', 'none'])(
    'are all that f sees, within the box (%s)',
    (walls) => {
      expect(new Set(seenBy({ lower: -2.7, upper: 1.9, omega: 1.1, walls }, 30))).toEqual(
        new Set([-2, -1, 0, 1]),
      );
    },
  );

  it.each([
    [0, 3],
    [-0.9, 3.9],
  ])('from %d to %d get equal shares of the start', (lower, upper) => {
    const counts = rollup(
      seenBy({ lower, upper, particles: 2000, walls: 'fly' }, 0),
      ({ length }) => length,
      (x) => x,
    );
    // Four standard errors of a quarter of 4,000.
    for (const x of [0, 1, 2, 3]) expect(Math.abs(counts.get(x) - 1000)).toBeLessThan(110);
    expect([...counts.values()].reduce((a, b) => a + b)).toBe(4000);
  });

  it('give the nearest point of the lattice as the best', () => {
    const { best } = createSwarm({ formula: '(x - 1.25)^2 + (y + 2.75)^2', integer: true }).step(
      30,
    );
    expect(best).toEqual({ position: [1, -3], value: 0.125 });
  });
});
