import { describe, expect, it } from 'vitest';
import { TEXTBOOK_RULE } from '../../../../src/catalogue/algorithms/own/own.ts';
import { RULE_EXAMPLES } from '../../../../src/catalogue/algorithms/own/parts/examples.ts';
import { topologies } from '../../../../src/catalogue/topologies/list.ts';
import { walls } from '../../../../src/core/walls.ts';
import { createSwarm } from '../../../../src/host/library.ts';
import { resolveSettings } from '../../../../src/scene/settings/resolve.ts';
import { Run } from '../../../../src/scene/timeline/Run.ts';
import { start, stateOf, steps } from '../../../support/engine.ts';
import { movesOf, nextMove } from '../../../support/lookAhead.ts';

const example = (id) => RULE_EXAMPLES.find((one) => one.id === id).rule;
const SMALL = { problem: 'rastrigin', dimensions: 3, particles: 9, maxIterations: 12 };
/** f is x², and the second particle leads. */
const BY_HAND = {
  formula: 'x^2',
  lower: -100,
  upper: 100,
  startPositions: [[8], [1], [3]],
  startVelocities: [[2], [0], [-1]],
  startBests: [[4], [1], [3]],
  update: 'sync',
};
const positionsAfter = (count, settings) => [
  ...steps(start({ ...BY_HAND, ...settings }), count).state.position,
];

describe('the textbook rule', () => {
  it.each([
    ...topologies.map(({ id }) => ({ topology: id })),
    ...walls.map(({ id }) => ({ walls: id, omega: 1.1 })),
    { update: 'sync' },
    { dimensions: 1 },
    { dimensions: 70, topology: 'stochastic-star' },
    { vmax: 0.05 },
    { vmaxLength: 0.3, omegaEnd: 0.2 },
    { randomness: 'per-vector' },
    { randomness: 'per-vector', topology: 'stochastic-star', omega: -0.5, phiP: 0 },
    { fixedRandom: [0.2, 0.9, 0.4] },
    { fixedRandom: [0.2, 0.9], topology: 'stochastic-star' },
    { noise: 1, reevaluate: true, maxEvaluations: 100 },
    { omega: 1e200, walls: 'none' },
  ])('gives the bits and the moves of basic PSO with %j', (settings) => {
    const basic = steps(start({ ...SMALL, ...settings }), 10);
    const [plain, watched] = [0, 1].map(() => start({ ...SMALL, ...settings, algorithm: 'own' }));
    for (let k = 0; k < 10; k++) watched.step({ trace: [], reached() {} });
    for (const own of [steps(plain, 10), watched]) {
      // Basic PSO overflows in silence.
      if (settings.omega > 1e100) delete own.state.algorithmMemory.fault;
      expect(stateOf(own)).toEqual(stateOf(basic));
    }
    expect(movesOf(plain, () => true, 9)).toEqual(movesOf(basic, () => true, 9));
  });

  it('is shown as basic PSO is', () => {
    const [own, basic] = [{ algorithm: 'own' }, {}].map((one) => start(one).algorithm);
    expect([own.equation, own.terms]).toEqual([basic.equation, basic.terms]);
  });

  it('without one term, is basic PSO with that coefficient at 0', () => {
    const own = steps(start({ ...SMALL, rule: 'v = w*v + c1*r1*(p - x)' }), 10);
    expect(stateOf(own).random).toEqual(stateOf(steps(start({ ...SMALL, phiG: 0 }), 10)).random);
  });
});

describe('the examples', () => {
  it('has the bits of Bare Bones', () => {
    const [own, builtIn] = [{ rule: example('bare-bones') }, { algorithm: 'bare-bones' }].map(
      (one) => steps(start({ ...BY_HAND, startVelocities: undefined, ...one }), 10).state.position,
    );
    expect(own).toEqual(builtIn);
  });

  // For particle 0, x = 8, v = 2, p = 4, g = 1, mean(x) = 4 and mean(p) = 8/3. t/T is 1/4.
  it.each([
    ['non-linear-inertia', 8 + (0.4 + 0.5 * 0.5625) * 2 + 2 * 0.25 * -4 + 2 * 0.5 * -7],
    ['time-varying-pulls', 8 + 0.5 * 2 + 2 * 0.25 * -4 + 1 * 0.5 * -7],
    ['push', 8 + 0.5 * 2 + 2 * 0.25 * -4 + 2 * 0.5 * -7 + 0.3 * 4],
    ['qpso', 0.25 * 4 + 0.75 * 1 - 0.875 * (16 / 3) * Math.LN2],
  ])('%s makes the move that is worked out by hand', (id, expected) => {
    const settings = { w: 0.5, c1: 2, c2: 2, fixedRandom: [0.25, 0.5, 0.75], maxIterations: 4 };
    expect(positionsAfter(1, { ...settings, rule: example(id) })[0]).toBeCloseTo(expected, 12);
  });
});

it('takes the means when the iteration begins, also under asynchronous update', () => {
  expect(positionsAfter(1, { rule: 'x = mean(x)', update: 'async' })).toEqual([4, 4, 4]);
});

it('hands out given numbers in turn, over particles and iterations', () => {
  const settings = { rule: 'x = 100*r1 + 10*r3', fixedRandom: [0.1, 0.2, 0.3, 0.4] };
  expect([1, 2].map((count) => positionsAfter(count, settings))).toEqual([
    [13, 42, 31],
    [24, 13, 42],
  ]);
});

it('keeps the velocity of a rule that sets both, and caps the step of one that sets x', () => {
  const { state } = steps(start({ ...BY_HAND, rule: 'v = 2*v; x = x + v/4' }), 1);
  expect([state.position[0], state.velocity[0]]).toEqual([9, 4]);
  expect(positionsAfter(1, { rule: 'x = 2.5', vmaxLength: 1 })).toEqual([7, 2, 2.5]);
  expect(() => start({ rule: 'v = 2*v; x = x + v/4', vmax: 0.1 })).toThrow('sets both v and x');
});

describe('T', () => {
  it.each([
    [{}, 50],
    [{ maxIterations: 40 }, 10],
    // Three evaluations at the start, and three in each iteration.
    [{ maxEvaluations: 27 }, 2],
    [{ maxEvaluations: 27, reevaluate: true }, 1],
    [{ maxEvaluations: 27, maxIterations: 2 }, 0.5],
  ])('with %j is four times %d', (limits, quarter) => {
    expect(positionsAfter(1, { rule: 'x = T/4', ...limits })[0]).toBe(quarter);
  });

  it('needs a limit, which other rules are not given', () => {
    expect(() => start({ rule: 'x = T', maxIterations: null })).toThrow('the rule uses T');
    expect(resolveSettings({ rule: 'x = t' }).maxIterations).toBe(null);
  });
});

it.each(['x = (p + g)/2', 'v = r1*(p - x) + r1*(g - x)', 'v = g - x', 'v = r2*(g - x) + abs(g)'])(
  'refuses the stochastic star with %s',
  (rule) => {
    expect(() => start({ rule, topology: 'stochastic-star' })).toThrow('needs g to appear once');
  },
);

describe('a rule that gives no finite number', () => {
  it.each([
    ['k = 1\na = sqrt(x - 2)\nv = k*a', 'rule-gave-nan', { line: 2, particle: 1, iteration: 1 }],
    ['x = x + sqrt(2 - t)', 'rule-gave-nan', { line: 1, particle: 0, iteration: 3 }],
    ['a = 1/(x - 3)\nv = 0*a', 'rule-gave-nan', { line: 1, particle: 2, iteration: 1 }],
    ['\r\nv = 1/(x - 3)', 'rule-gave-infinity', { line: 2, particle: 2, iteration: 1 }],
    ['v = ln(x - 3); x = x + v/2', 'rule-gave-nan', { line: 1, particle: 1, iteration: 1 }],
    ['x = exp(1000*x)', 'rule-gave-infinity', { line: 1, particle: 0, iteration: 1 }],
  ])('%j is told so, and the swarm stays finite', (rule, code, values) => {
    for (const { id } of walls) {
      const swarm = createSwarm({ ...BY_HAND, rule, walls: id });
      expect(swarm.warning).toBe(null);
      expect(swarm.step(4).warning).toMatchObject({ code, values });
      const numbers = [0, 1, 2]
        .map((i) => swarm.particle(i))
        .flatMap((one) => [...one.position, ...one.velocity]);
      expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
      expect(swarm.set({ rule: TEXTBOOK_RULE }).warning).toBe(null);
    }
  });

  it('leaves that coordinate where it is', () => {
    for (const rule of ['v = sqrt(x - 4)', 'x = x + sqrt(x - 4)'])
      expect(positionsAfter(1, { rule })).toEqual([10, 1, 3]);
  });
});

it.each([
  ['v = 0.7*(v + r1*(p - x) + r2*(g - x))', 'inertia own social'],
  ['v = r2*(g - x) + abs(g)*r3 + v + (x - mean(x)) + 1', 'social extra1 inertia extra2 extra3'],
  ['v = abs(p)*r1 + (p - x)', 'extra1 own'],
  ['x = (p + g)/2 + abs(p - g)*randn', 'social chance'],
  ['v = v + (g - x); v = clip(v, -1, 1)', 'inertia social extra1'],
])('colours %s as %s, with terms that add up', (rule, roles) => {
  const engine = start({ ...SMALL, rule });
  const { terms } = engine.algorithm;
  const { trace, steered } = nextMove(engine, 4);
  expect(terms.map(({ role }) => role).join(' ')).toBe(roles);
  expect(terms.reduce((sum, { id }) => sum + trace[0][id], 0)).toBeCloseTo(steered[0], 12);
});

describe('a rule for a swarm of basic PSO', () => {
  const rule = example('push');
  const settings = { topology: 'ring', particles: 7, omega: 0.6, fixedRandom: [0.1, 0.7, 0.4] };
  const allAlong = () =>
    createSwarm({ ...settings, algorithm: 'own' })
      .step(40)
      .set({ rule })
      .step(5);

  it('acts on it as it is, in the library', () => {
    const swarm = createSwarm(settings).step(40).set({ rule }).step(5);
    expect([swarm.iteration, swarm.settings]).toEqual([45, allAlong().settings]);
    expect(swarm.particle(3)).toEqual(allAlong().particle(3));
  });

  it('acts on it as it is on a timeline, which can be rewound and replayed', () => {
    const run = new Run({ settings, changes: [] });
    run.seek(300);
    expect(run.set({ rule })).toBe('changed');
    run.seek(305);
    const there = stateOf(run.engine);
    expect(run.record).toEqual({
      settings: { ...settings, algorithm: 'own' },
      changes: [{ iteration: 300, settings: { rule } }],
    });
    run.seek(290);
    expect(run.engine.settings).toMatchObject({ algorithm: 'own', rule: TEXTBOOK_RULE });
    for (const one of [run, new Run(run.record)]) {
      one.seek(305);
      expect(stateOf(one.engine)).toEqual(there);
    }
  });

  it('restarts any other algorithm, and is refused beside one that is named', () => {
    const swarm = createSwarm({ algorithm: 'gcpso' }).step(3).set({ rule });
    expect([swarm.iteration, swarm.settings.algorithm]).toEqual([0, 'own']);
    expect(() => createSwarm({ algorithm: 'basic', rule })).toThrow('must be left out');
  });

  it('changes nothing if it cannot be read', () => {
    const swarm = createSwarm().step(3);
    expect(() => swarm.set({ rule: 'k = 1\nv = k*q' })).toThrow('In line 2, at character 7');
    expect([swarm.iteration, swarm.settings.algorithm]).toEqual([3, 'basic']);
  });
});
