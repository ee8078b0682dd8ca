// Zhan, Zhang, Li and Shi (2011), "Orthogonal learning particle swarm optimization", Tables III to VII.

import { Random, seedState } from '../../../src/core/math/random.ts';
import type { Row, RunSettings, Section } from '../section.ts';

const NOISE_STREAM = 9;

const schwefel222 = (x: number[]): number =>
  x.reduce((sum, xi) => sum + Math.abs(xi), 0) +
  x.reduce((product, xi) => product * Math.abs(xi), 1);

function noisyQuartic(seed: number): (x: number[]) => number {
  const noise = new Random(seedState(seed, NOISE_STREAM));
  return (x) => x.reduce((sum, xi, d) => sum + (d + 1) * (xi * xi) * (xi * xi), 0) + noise.next();
}

const box = (bound: number, startUpper = bound): RunSettings => ({
  lower: -bound,
  upper: bound,
  startUpper,
});

const FUNCTIONS: [name: string, setUp: (seed: number) => RunSettings][] = [
  ['Sphere', () => ({ problem: 'sphere', ...box(100, 50) })],
  ['Schwefel 2.22', () => ({ objective: schwefel222, ...box(10, 5) })],
  ['Rosenbrock', () => ({ problem: 'rosenbrock', ...box(10) })],
  ['Noisy quartic', (seed) => ({ objective: noisyQuartic(seed), ...box(1.28, 0.64) })],
  ['Schwefel', () => ({ problem: 'schwefel', ...box(500) })],
  ['Rastrigin', () => ({ problem: 'rastrigin', ...box(5.12, 2) })],
  ['Ackley', () => ({ problem: 'ackley', ...box(32, 16) })],
  ['Griewank', () => ({ problem: 'griewank', ...box(600, 200) })],
];

function column(
  algorithm: RunSettings,
  figures: [mean: number, sd: number, knownMiss?: string][],
): Row[] {
  const shared = {
    dimensions: 30,
    particles: 40,
    omega: 0.9,
    omegaEnd: 0.4,
    vmax: 0.2,
    walls: 'fly',
  } as const;
  return figures.map(([mean, sd, knownMiss], k) => ({
    name: FUNCTIONS[k][0],
    settings: (seed) => ({ ...shared, ...algorithm, ...FUNCTIONS[k][1](seed) }),
    published: { runs: 25, mean, sd },
    knownMiss,
  }));
}

export const gpso: Section = {
  id: 'gpso',
  title: 'Global-best PSO with falling inertia (Zhan et al. 2011, GPSO)',
  // 200,000 evaluations, where a particle outside the box uses up its turn all the same.
  rows: column({ phiP: 2, phiG: 2, maxIterations: 4999 }, [
    [2.05e-32, 3.56e-32],
    [1.49e-21, 3.6e-21],
    [40.7, 32.19],
    [9.32e-3, 2.39e-3],
    [2480, 297],
    [26.03, 7.27],
    [1.31e-14, 2.08e-15],
    [2.12e-2, 2.18e-2],
  ]),
};

export const olpso: Section = {
  id: 'olpso',
  title: 'Orthogonal learning with the global best (Zhan et al. 2011, OLPSO-G)',
  // The evaluations of the orthogonal experiments count against the budget.
  rows: column({ algorithm: 'orthogonal', maxEvaluations: 200_000 }, [
    [4.12e-54, 6.34e-54],
    [9.85e-30, 1.01e-29, 'five times higher after 30 decades of descent; cause not found'],
    [21.52, 29.92, 'runs end in one of two clusters, and more of ours in the worse one'],
    [1.16e-2, 4.1e-3, 'our best includes lucky noise in the orthogonal experiments'],
    [384, 217],
    [1.07, 0.99],
    [7.98e-15, 2.03e-15],
    [4.83e-3, 8.63e-3],
  ]),
};
