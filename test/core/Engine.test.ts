import { extent, mean } from 'd3-array';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diversity } from '../../src/analysis/diversity.ts';
import { statusOf } from '../../src/analysis/status.ts';
import { createProblem, createSwarm } from '../../src/host/library.ts';
import { isDefinedSomewhere } from '../../src/catalogue/problems/definedSomewhere.ts';
import { benchmarks } from '../../src/catalogue/problems/list.ts';
import { start, stateOf, steps } from '../support/engine.ts';

const allFinite = ({ position, velocity, bestPosition }) =>
  [...position, ...velocity, ...bestPosition].every(Number.isFinite);

it('keeps a best that is true, never worse and unbeaten, from iteration 0 on', () => {
  const landscapes = fc.record({
    problem: fc.constantFrom(...benchmarks.map(({ id }) => id)),
    goal: fc.constantFrom('min', 'max'),
    shift: fc.constantFrom(0, 0.7),
    rotation: fc.constantFrom(0, 33),
    integer: fc.boolean(),
  });
  const swarms = fc.record({
    topology: fc.constantFrom('global', 'ring', 'von-neumann'),
    walls: fc.constantFrom('clamp', 'reflect', 'wrap', 'random', 'fly', 'none'),
    update: fc.constantFrom('async', 'sync'),
    omega: fc.constantFrom(-0.5, 0, 0.7, 1.2),
    reevaluate: fc.boolean(),
    particles: fc.integer({ min: 1, max: 8 }),
    maxEvaluations: fc.option(fc.integer({ min: 1, max: 100 })),
    seed: fc.integer(),
  });
  fc.assert(
    fc.property(landscapes, swarms, (landscape, settings) => {
      const [problem, swarm] = [
        createProblem(landscape),
        createSwarm({ ...landscape, ...settings }),
      ];
      const sign = landscape.goal === 'min' ? 1 : -1;
      for (let k = 0, record = Infinity; k < 15; k++, swarm.step()) {
        const { position, value } = swarm.best;
        const own = Array.from(
          { length: swarm.size },
          (_, i) => sign * swarm.particle(i).best.value,
        );
        expect(problem.evaluate(position)).toBe(value);
        expect(sign * value).toBeLessThanOrEqual(Math.min(record, ...own));
        record = sign * value;
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

describe('the start', () => {
  it.each([
    { omega: 0.1 },
    { phiG: 3 },
    { topology: 'adaptive-random' },
    { startVelocity: 'zero' },
    { noise: 1 },
    { walls: 'random' },
    { algorithm: 'spso-2011', particles: 30 },
  ])('has the same positions with %j', (settings) => {
    expect(start(settings).state.position).toEqual(start().state.position);
  });

  const box = { particles: 2000, lower: [0, -50], upper: [10, 50] };
  const column = (table, d) => table.filter((_, k) => k % 2 === d);

  /** 2,000 uniform numbers leave 1% bare at an end once in 10⁸, and 0.026 is four standard errors. */
  const uniform = (from, to) => (numbers) => {
    const shares = numbers.map((x) => (x - from) / (to - from));
    const percents = extent(shares).map((share) => Math.floor(100 * share));
    return percents.join() === '0,99' && Math.abs(mean(shares) - 0.5) < 0.026;
  };

  it('fills the box, with velocities within ± its width', () => {
    const { position, velocity, bestPosition } = start(box).state;
    expect(column(position, 0)).toSatisfy(uniform(0, 10));
    expect(column(position, 1)).toSatisfy(uniform(-50, 50));
    expect(column(velocity, 0)).toSatisfy(uniform(-10, 10));
    expect(column(velocity, 1)).toSatisfy(uniform(-100, 100));
    expect(bestPosition).toEqual(position);
  });

  it('fills a start region instead', () => {
    const { position } = start({ ...box, startLower: [8, 0], startUpper: 9 }).state;
    expect(column(position, 0)).toSatisfy(uniform(8, 9));
    expect(column(position, 1)).toSatisfy(uniform(0, 9));
  });

  it.each([
    ['half-diff', 2],
    ['diff', 1],
  ])('with %s, aims at a point of the box %i steps away', (startVelocity, count) => {
    const { position, velocity } = start({ ...box, startVelocity }).state;
    expect(
      column(
        position.map((x, k) => x + count * velocity[k]),
        0,
      ),
    ).toSatisfy(uniform(0, 10));
  });

  it('can be at rest', () => {
    expect(new Set(start({ startVelocity: 'zero' }).state.velocity)).toEqual(new Set([0]));
  });
});

describe('stopping', () => {
  it.each([
    [{ maxIterations: 0 }, 0, 30],
    [{ maxIterations: 7 }, 7, 240],
    [{ maxEvaluations: 100 }, 3, 100],
    [{ maxEvaluations: 100, update: 'sync' }, 3, 100],
    [{ maxEvaluations: 100, reevaluate: true }, 2, 100],
    [{ maxEvaluations: 10 }, 0, 10],
    [{ maxIterations: 2, maxEvaluations: 1000 }, 2, 90],
    [{ target: 1e9 }, 0, 30],
  ])('with %j comes at iteration %i and evaluation %i', (settings, iteration, evaluations) => {
    const swarm = createSwarm(settings).run().step(3);
    expect([swarm.iteration, swarm.evaluations]).toEqual([iteration, evaluations]);
  });

  it.each([
    [{ problem: 'sphere' }, 1e-3, 1],
    [{ problem: 'step' }, 0, 1],
    [{ formula: '5 - x^2 - y^2', goal: 'max' }, 4.9999, -1],
  ])('comes with the first iteration of %j to reach %d', (settings, target, sign) => {
    const swarm = createSwarm({ ...settings, target }).run();
    expect(sign * swarm.best.value).toBeLessThanOrEqual(sign * target);
    expect(sign * createSwarm(settings).step(swarm.iteration - 1).best.value).toBeGreaterThan(
      sign * target,
    );
  });

  it('is lifted by a higher limit', () => {
    const swarm = createSwarm({ maxIterations: 5 }).run().set({ maxIterations: 9 }).run();
    expect(swarm.particle(0)).toEqual(createSwarm().step(9).particle(0));
  });

  it('comes even if every particle has flown off and spends nothing', () => {
    const engine = steps(
      start({ walls: 'fly', omega: 2, particles: 3, maxEvaluations: 1e6 }),
      1100,
    );
    expect(engine.finished()).toBe('escaped');
  });
});

describe('degenerate swarms', () => {
  it.each([
    { formula: '3' },
    { formula: '0', goal: 'max' },
    { startLower: 1, startUpper: 1 },
    { particles: 1 },
  ])('stay finite and repeatable with %j', (settings) => {
    const [engine, again] = [0, 1].map(() => steps(start(settings), 100));
    expect(allFinite(engine.state) && Number.isFinite(diversity(engine))).toBe(true);
    expect(stateOf(again)).toEqual(stateOf(engine));
  });

  it('keep their first memories on a flat landscape', () => {
    expect(steps(start({ formula: '3' }), 20).state.bestPosition).toEqual(
      start({ formula: '3' }).state.position,
    );
  });

  it('stay put, with no diversity, if they rest on one point', () => {
    const engine = steps(start({ startLower: 0.1, startUpper: 0.1, startVelocity: 'zero' }), 20);
    expect([new Set(engine.state.position), diversity(engine)]).toEqual([new Set([0.1]), 0]);
  });

  it.each([
    { omega: 1.5 },
    { omega: -1.5 },
    { phiG: 40 },
    { omega: 1e308, phiP: -1e308 },
    { omega: 1.5, walls: 'fly' },
    { omega: 1.5, problem: 'goldstein-price', goal: 'max' },
    { omega: 1.5, formula: 'x^3 + y' },
  ])('diverge with a finite best after 5,000 iterations of %j', (settings) => {
    const engine = steps(start({ walls: 'none', particles: 10, ...settings }), 5000);
    expect(statusOf(engine).phase).toBe('diverged');
    expect(allFinite(engine.state)).toBe(true);
    expect([engine.best().value, diversity(engine)].filter(Number.isFinite)).toHaveLength(2);
  });
});

describe('undefined regions', () => {
  it.each([
    ['log(x) + y', 'min'],
    ['log(x) + y', 'max'],
    ['sqrt(x) + 1/x', 'max'],
    ['log(x + abs(x))', 'min'],
  ])('of %s are never a best (%s)', (formula, goal) => {
    const swarm = createSwarm({ formula, goal, lower: -1, upper: 1 });
    expect(Number.isFinite(createProblem({ formula }).evaluate([-0.5, 0]))).toBe(false);
    for (let k = 0; k < 60; k++, swarm.step()) {
      const bests = Array.from({ length: swarm.size }, (_, i) => swarm.particle(i).best);
      expect(Number.isFinite(swarm.best.value) && swarm.best.position[0] > 0).toBe(true);
      expect(
        bests.filter(({ position, value }) => position[0] <= 0 && Number.isFinite(value)),
      ).toEqual([]);
    }
  });

  it.each([
    ['sqrt(-1 - x^2)', false],
    ['1/0', false],
    ['log(x - 6)', false],
    ['log(x) + y', true],
    ['sqrt(0.04 - (x-3)^2 - y^2)', true],
  ])('leave %s defined somewhere: %s', (formula, isDefined) => {
    expect(isDefinedSomewhere(start({ formula }).landscape)).toBe(isDefined);
  });

  it('leave no best at all if they fill the box', () => {
    const engine = steps(start({ formula: 'sqrt(-1 - x^2)' }), 20);
    expect([engine.best().value, allFinite(engine.state)]).toEqual([Infinity, true]);
  });
});

it.each(['async', 'sync'])(
  'steps a huge swarm in a few thousand slices, to the same bits (%s)',
  (update) => {
    const [sliced, whole] = [0, 1].map(() => start({ particles: 20_000, update }));
    const pauses = [...sliced.stepInSlices()].length;
    whole.step();
    // A synchronous swarm goes round a second time, to remember.
    expect(pauses).toBe(update === 'sync' ? 10_000 : 5000);
    expect(stateOf(sliced)).toEqual(stateOf(whole));
  },
);
