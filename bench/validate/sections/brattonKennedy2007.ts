// Bratton and Kennedy (2007), the constricted ring. The means are second-hand, from a port that
// quotes them without their spread. The boxes, start regions and count of runs are recalled.

import { presets } from '../../../src/catalogue/algorithms/presets.ts';
import type { Row, RunSettings, Section } from '../section.ts';

const preset = presets.find(({ id }) => id === 'bratton-kennedy')!;

const row = (
  name: string,
  problem: RunSettings['problem'],
  bound: number,
  mean: number,
  [startLower, startUpper] = [bound / 2, bound],
): Row => ({
  name,
  settings: {
    ...preset.settings,
    problem,
    dimensions: 30,
    lower: -bound,
    upper: bound,
    startLower,
    startUpper,
    maxEvaluations: 300_000,
  },
  published: { runs: 30, mean },
});

export const brattonKennedy: Section = {
  id: 'bratton-kennedy',
  title: 'Constricted ring (Bratton and Kennedy 2007, second-hand)',
  rows: [
    row('Sphere', 'sphere', 100, 0),
    row('Schwefel 1.2', 'schwefel-1-2', 100, 0.126),
    row('Rosenbrock', 'rosenbrock', 30, 12.7),
    row('Schwefel 2.6', 'schwefel', 500, 3360, [-500, -250]),
    row('Rastrigin', 'rastrigin', 5.12, 145),
    {
      ...row('Ackley', 'ackley', 32, 17.6),
      knownMiss: 'the published spread is unknown; the port that quotes it ends as high as we do',
    },
    row('Griewank', 'griewank', 600, 9e-4),
  ],
};
