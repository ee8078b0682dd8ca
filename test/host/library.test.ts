import { describe, expect, it } from 'vitest';
import * as library from '../../src/host/library.ts';

const { catalogue, createProblem, createSwarm, SettingsError, stability } = library;
const particlesOf = (swarm) => Array.from({ length: swarm.size }, (_, i) => swarm.particle(i));

it('exports the five promised names and no more', () => {
  expect(Object.keys(library).toSorted()).toEqual([
    'SettingsError',
    'catalogue',
    'createProblem',
    'createSwarm',
    'stability',
  ]);
});

describe('createSwarm', () => {
  it('steps, takes a live change and runs to its limit', () => {
    const swarm = createSwarm({ problem: 'ackley', topology: 'ring', seed: 7, maxIterations: 200 });
    swarm.step(10);
    const before = particlesOf(swarm);
    swarm.set({ omega: 0.5 });
    expect([swarm.iteration, swarm.settings.omega, particlesOf(swarm)]).toEqual([10, 0.5, before]);
    swarm.run();
    expect([swarm.iteration, swarm.evaluations, swarm.size]).toEqual([200, 30 * 201, 30]);
    const pair = [expect.any(Number), expect.any(Number)];
    expect(swarm.best).toEqual({ position: pair, value: expect.closeTo(0, 6) });
    expect(swarm.particle(3)).toEqual({
      position: pair,
      velocity: pair,
      best: { position: pair, value: expect.any(Number) },
      informants: [2, 3, 4],
    });
    expect(swarm.front).toBeUndefined();
  });

  it('fills in the promised defaults', () => {
    expect(createSwarm().settings).toMatchObject({
      problem: 'rastrigin',
      dimensions: 2,
      lower: -5.12,
      upper: 5.12,
      goal: 'min',
      shift: 0,
      rotation: 0,
      algorithm: 'basic',
      topology: 'global',
      particles: 30,
      omega: 0.7298,
      phiP: 1.49618,
      phiG: 1.49618,
      omegaEnd: null,
      vmax: null,
      walls: 'clamp',
      update: 'async',
      randomness: 'per-coordinate',
      startLower: -5.12,
      startUpper: 5.12,
      startVelocity: 'full',
      seed: 1,
      maxIterations: null,
      maxEvaluations: null,
      target: null,
    });
  });

  it('gives the same swarm for 50 single steps, one step of 50 and uneven bursts', () => {
    const [single, whole, bursts] = [createSwarm(), createSwarm().step(50), createSwarm()];
    for (let k = 0; k < 50; k++) single.step();
    for (const count of [7, 0, 1, 30, 12]) bursts.step(count);
    expect(particlesOf(single)).toEqual(particlesOf(whole));
    expect(particlesOf(bursts)).toEqual(particlesOf(whole));
  });

  it.each(['omega', 'phiP', 'phiG', 'seed'])('uses 0 for %s, given at first or later', (key) => {
    const [given, later, usual] = [
      createSwarm({ [key]: 0 }),
      createSwarm().set({ [key]: 0 }),
      createSwarm(),
    ].map((swarm) => swarm.step(10));
    expect(given.settings[key]).toBe(0);
    expect(particlesOf(later)).toEqual(particlesOf(given));
    expect(particlesOf(given)).not.toEqual(particlesOf(usual));
  });

  it('restarts for a setting that is not live, and keeps the live ones', () => {
    const swarm = createSwarm().step(5).set({ omega: 0.4 }).set({ particles: 8 });
    expect(swarm.iteration).toBe(0);
    expect(particlesOf(swarm.step(5))).toEqual(
      particlesOf(createSwarm({ omega: 0.4, particles: 8 }).step(5)),
    );
  });

  it('is untouched by a change that it refuses', () => {
    const swarm = createSwarm().step(3);
    expect(() => swarm.set({ omega: 0.1, particles: 0 })).toThrow(SettingsError);
    expect(particlesOf(swarm.set({}).step(3))).toEqual(particlesOf(createSwarm().step(6)));
  });

  it('shares no array with its caller or with the objective', () => {
    const [lower, bowl] = [[-1, -1], (x) => x[0] ** 2 + x[1] ** 2];
    const swarm = createSwarm({ objective: (x) => [bowl(x), x.fill(9)][0], lower, upper: 1 });
    for (const array of [lower, swarm.best.position, swarm.particle(0).position]) array.fill(0.5);
    const plain = createSwarm({ objective: bowl, lower: -1, upper: 1 });
    expect([swarm.settings.lower, swarm.best]).toEqual([[-1, -1], plain.best]);
    expect(particlesOf(swarm.step(5))).toEqual(particlesOf(plain.step(5)));
  });

  it('minimizes a function of the caller’s', () => {
    const swarm = createSwarm({ objective: (x) => x[0] ** 2, dimensions: 1, lower: -1, upper: 1 });
    expect(swarm.step(100).best.position).toEqual([expect.closeTo(0, 4)]);
  });

  it('reports f itself when maximizing', () => {
    expect(
      createSwarm({ formula: '7 - (x-1)^2 - y^2', goal: 'max' }).step(150).best.value,
    ).toBeCloseTo(7, 8);
  });

  it('gives a tour, counted from 0, for the text of a file', () => {
    const data = 'x,y\n0,0\n3,4\n3,0\n0,4';
    const { best } = createSwarm({ problem: 'tsp', data, algorithm: 'set-based' }).run();
    expect([best.position.toSorted(), best.value]).toEqual([[0, 1, 2, 3], 14]);
  });

  it('gives the front of two objectives', () => {
    const { front } = createSwarm({ problem: 'schaffer' }).step(5);
    expect(front.length).toBeGreaterThan(10);
    for (const {
      position: [x],
      values,
    } of front)
      expect(values).toEqual([x * x, (x - 2) * (x - 2)]);
  });

  it.each([
    ['maxIterations', (swarm) => swarm.run()],
    ['step', (swarm) => swarm.step(-1)],
    ['step', (swarm) => swarm.step(1.5)],
    ['step', (swarm) => swarm.step(Infinity)],
    ['particle', (swarm) => swarm.particle(30)],
  ])('names %s when a call cannot be served', (key, call) => {
    expect(() => call(createSwarm())).toThrow(
      expect.objectContaining({ name: 'SettingsError', key }),
    );
  });

  it('gives up on a target that is out of reach', () => {
    expect(() => createSwarm({ formula: '1', particles: 1, target: 0 }).run()).toThrow(
      /target cannot be 0/,
    );
  });
});

it('evaluates a problem, at positions of the right length only', () => {
  const problem = createProblem({ formula: '2x + y^2' });
  expect(problem.evaluate([1, 2])).toBe(6);
  expect(() => problem.evaluate([1])).toThrow(/position.*2 numbers/);
});

it('judges stability', () => {
  expect(stability({ omega: 0.9, phiP: 2, phiG: 2 })).toEqual({ order1: true, order2: false });
  expect(() => stability({ omega: NaN })).toThrow(SettingsError);
});

it.each([
  [
    'algorithms',
    'basic spso-2006 spso-2007 spso-2011 bare-bones accelerated adaptive fips orthogonal mopso smpso vepso binary swap set-based',
  ],
  ['topologies', 'global ring von-neumann nearest adaptive-random'],
  ['problems', 'sphere rastrigin schwefel-1-2 six-hump-camel zdt1 knapsack tsp'],
])('lists the %s, each once and with a name', (list, promised) => {
  const ids = catalogue[list].map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(promised.split(' ')));
  expect(new Set(ids).size).toBe(ids.length);
  expect(catalogue[list].filter(({ name, summary }) => !name || !summary)).toEqual([]);
});
