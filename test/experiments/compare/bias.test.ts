import { mean, range } from 'd3-array';
import { expect, test } from 'vitest';
import { catalogue, createProblem } from '../../../src/host/library.ts';
import { measureBias, OFFSETS, ROTATIONS } from '../../../src/experiments/compare/bias.ts';
import { near } from '../../support/arrange.ts';
import { forwards, logging } from '../support.ts';

const swarms = (settings, algorithms = ['basic']) =>
  algorithms.map((algorithm) => ({
    name: algorithm,
    settings: { ...settings, algorithm, maxEvaluations: 60 },
  }));

// Spears, Green and Spears (2010), "Biases in particle swarm optimization". A bin is 5° wide.
test('basic PSO prefers to move along the axes, and SPSO-2011 does not', async () => {
  const [basic, standard] = await measureBias(
    swarms({}, ['basic', 'spso-2011']),
    range(1, 11),
    forwards,
  );
  const share = ({ directions }, first) => mean(range(first, 72, 18), (bin) => directions[bin]);
  expect(share(basic, 0)).toBeGreaterThan(2 * share(basic, 9));
  expect(share(standard, 0) / share(standard, 9)).toBeCloseTo(1, 0.5);
  expect(mean(basic.directions)).toBeCloseTo(1, 12);
  expect([basic.byOffset.length, basic.byRotation.length]).toEqual([
    OFFSETS.length,
    ROTATIONS.length,
  ]);
});

test('the optimum goes from the centre of the box towards a corner, wherever it began', async () => {
  const jobs = [];
  await measureBias(
    swarms({ problem: 'rosenbrock', lower: -2, upper: 8, shift: 1 }),
    [1],
    logging(jobs),
  );
  const optima = jobs
    .slice(0, -1)
    .map(({ settings }) => createProblem(settings).optima[0].position);
  const expected = [...OFFSETS.map((offset) => 3 + offset / 20), ...ROTATIONS.map(() => 3)];
  expect(optima).toEqual(expected.map((x) => near([x, x])));
});

test.each([
  [{ formula: 'x + y' }, /^formula .*such as Rastrigin/],
  [{ problem: 'schwefel' }, /^problem .*such as Rastrigin/],
  [{ goal: 'max' }, /^goal .*such as Rastrigin/],
  [{ dimensions: 1 }, /^dimensions .*at least 2/],
])('%j is refused by name, with what would do', async (settings, message) => {
  await expect(measureBias(swarms(settings), [1], forwards)).rejects.toThrow(message);
});

test.each(catalogue.algorithms.filter(({ solves }) => solves === 'continuous'))(
  'it runs for $id',
  async ({ id }) => {
    const [{ byOffset, byRotation, directions }] = await measureBias(
      swarms({}, [id]),
      [1],
      forwards,
    );
    expect([...byOffset, ...byRotation].flat().every(Number.isFinite)).toBe(true);
    expect(mean(directions)).toBeCloseTo(1, 12);
  },
);

test.each([
  { noise: 1 },
  { drift: 0.1 },
  { integer: true },
  { lower: 10, upper: 20 },
  { dimensions: 3, lower: [-1, -2, -3], startLower: [0, 0, 0], shift: [9, 9, 9], rotation: 7 },
  { problem: 'himmelblau', walls: 'fly', topology: 'growing', omegaEnd: 0.2 },
])('it runs with %j, and the optimum can always be reached', async (settings) => {
  const jobs = [];
  const [{ directions }] = await measureBias(swarms(settings), [1], logging(jobs));
  expect(mean(directions)).toBeCloseTo(1, 12);
  for (const job of jobs) {
    expect(job.settings.drift ?? 0).toBe(0);
    expect(createProblem(job.settings).optima[0].value).toBeCloseTo(0, 12);
  }
});
