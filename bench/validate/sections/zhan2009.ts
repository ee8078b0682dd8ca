// Zhan, Zhang, Li and Chung (2009), "Adaptive particle swarm optimization". The means are second-hand,
// as quoted in a MATLAB port, and come without deviations. The boxes, the 20 particles and the 30
// runs are recalled, not confirmed.

import type { Row, RunSettings, Section } from '../section.ts';

type Problem = RunSettings['problem'];

const row = (
  name: string,
  problem: Problem,
  bound: number,
  mean: number,
  knownMiss?: string,
): Row => ({
  name,
  settings: {
    algorithm: 'adaptive',
    problem,
    dimensions: 30,
    lower: -bound,
    upper: bound,
    maxEvaluations: 200_000,
  },
  published: { runs: 30, mean },
  knownMiss,
});

export const apso: Section = {
  id: 'apso',
  title: 'Adaptive PSO (Zhan et al. 2009, second-hand)',
  rows: [
    row(
      'Sphere',
      'sphere',
      100,
      1.5e-150,
      'one run sets the mean; the median is below the published mean',
    ),
    row('Schwefel 1.2', 'schwefel-1-2', 100, 1e-10),
    row('Rosenbrock', 'rosenbrock', 10, 2.84),
    row('Schwefel', 'schwefel', 500, 0, 'not reproduced, nor by the port that quotes it'),
    row(
      'Rastrigin',
      'rastrigin',
      5.12,
      5.8e-15,
      'a few runs end one pit away, as in the port that quotes it',
    ),
    row(
      'Ackley',
      'ackley',
      32,
      1.1e-14,
      'a run in a local minimum sets the mean; the median agrees',
    ),
    row('Griewank', 'griewank', 600, 0.017),
  ],
};
