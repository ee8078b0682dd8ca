// The results that come with the C programs of Standard PSO 2006 and 2011.

import type { Row, RunSettings, Section } from '../section.ts';

const box = (bound: number): RunSettings => ({ lower: -bound, upper: bound });

const row2006 = (name: string, problem: RunSettings, mean: number, sd: number): Row => ({
  name,
  settings: { algorithm: 'spso-2006', dimensions: 30, maxEvaluations: 30_000, ...problem },
  published: { runs: 50, mean, sd },
});

export const spso2006: Section = {
  id: 'spso-2006',
  title: 'Standard PSO 2006 (the header of its C program)',
  rows: [
    row2006('Sphere', { problem: 'sphere', ...box(100) }, 0, 0),
    row2006('Griewank', { problem: 'griewank', ...box(600) }, 0.018, 0.024),
    row2006('Rosenbrock', { problem: 'rosenbrock', ...box(30) }, 50.16, 36.9),
    row2006('Rastrigin', { problem: 'rastrigin', ...box(5.12) }, 48.35, 14.43),
    row2006('Ackley', { problem: 'ackley', ...box(32) }, 1.12, 0.85),
  ],
};

/** Clerc minimizes the distance from a target value, of whole numbers of teeth. */
function gearTrain(x: number[]): number {
  const [a, b, c, d] = x.map(Math.round);
  const miss = 1 / 6.931 - (a * b) / (c * d);
  return Math.abs(miss * miss - 2.7e-12);
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** In place of the CEC 2005 offsets: multiples of the golden ratio, over the middle 80% of the box. */
const shifted = (dimensions: number, bound: number): RunSettings => ({
  ...box(bound),
  dimensions,
  maxEvaluations: 10_000 * dimensions,
  shift: Array.from(
    { length: dimensions },
    (_, d) => 0.8 * bound * (2 * (((d + 1) * GOLDEN_RATIO) % 1) - 1),
  ),
});

/** A run stops at success. The figures are those of the first published column. */
const rowsFor =
  (algorithm: RunSettings['algorithm']) =>
  (
    name: string,
    problem: RunSettings,
    figures: { successRate: number; mean?: number },
    knownMiss?: string,
  ): Row => ({
    name,
    settings: { algorithm, shuffleTurns: false, ...problem },
    published: { runs: 100, ...figures },
    success: problem.target!,
    knownMiss,
  });

const [row2007, row2011] = [rowsFor('spso-2007'), rowsFor('spso-2011')];

const TRIPOD: RunSettings = { problem: 'tripod', maxEvaluations: 10_000, target: 1e-4 };
const STEP: RunSettings = { problem: 'step', dimensions: 10, maxEvaluations: 2500, target: 0 };
const GEAR_TRAIN: RunSettings = {
  objective: gearTrain,
  dimensions: 4,
  lower: 12,
  upper: 60,
  maxEvaluations: 20_000,
  target: 1e-13,
};

export const spso2007: Section = {
  id: 'spso-2007',
  title: 'Standard PSO 2007 (the results that come with the 2011 program)',
  rows: [
    row2007('Tripod', TRIPOD, { successRate: 0.56, mean: 0.503 }),
    row2007(
      'Step',
      STEP,
      { successRate: 0.99, mean: 0.01 },
      'one of their 100 runs failed, and none of ours',
    ),
    row2007('Gear train', GEAR_TRAIN, { successRate: 0.09, mean: 1.55e-9 }),
  ],
};

export const spso2011: Section = {
  id: 'spso-2011',
  title: 'Standard PSO 2011 (the results that come with its C program)',
  rows: [
    row2011('Tripod', TRIPOD, { successRate: 0.79, mean: 0.146 }),
    row2011('Step', STEP, { successRate: 0.99, mean: 0.01 }),
    row2011('Gear train', GEAR_TRAIN, { successRate: 0.58, mean: 1.9e-11 }),
  ],
};

export const spso2011Shifted: Section = {
  id: 'spso-2011-shifted',
  title: 'Standard PSO 2011 on shifted functions (our own shift, not that of CEC 2005)',
  // Where all succeed, the mean says only where the target lay.
  rows: [
    row2011('Sphere', { problem: 'sphere', ...shifted(30, 100), target: 1e-6 }, { successRate: 1 }),
    row2011(
      'Rosenbrock',
      { problem: 'rosenbrock', ...shifted(10, 100), target: 0.01 },
      {
        successRate: 0.5,
        mean: 57.7,
      },
      'the result depends on the shift, and ours is not that of CEC 2005',
    ),
    row2011(
      'Schwefel 1.2',
      { problem: 'schwefel-1-2', ...shifted(10, 100), target: 1e-5 },
      {
        successRate: 1,
      },
    ),
    row2011(
      'Griewank',
      { problem: 'griewank', ...shifted(10, 600), target: 0.01 },
      {
        successRate: 0.09,
        mean: 0.0215,
      },
      'the mean agrees; the published rate seems to count the true minimum only',
    ),
  ],
};
