// Pedersen (2010), "Good parameters for particle swarm optimization", Hvass Laboratories HL1001.

import type { GivenSettings } from '../../scene/settings/all.ts';

/** The values were tuned for this rule. With random numbers per coordinate, many of them fail. */
const PEDERSEN_RULE = {
  randomness: 'per-vector',
  topology: 'global',
  update: 'async',
  walls: 'hold',
  vmax: 1,
  startVelocity: 'full',
  omegaEnd: null,
} as const;

/** Dimensions, budget, particles, ω, φp and φg. Where Pedersen gives several rows for one size and budget, this is the first. */
const TABLE = [
  [2, 400, 25, 0.3925, 2.5586, 1.3358],
  [2, 4000, 156, 0.4091, 2.1304, 1.0575],
  [5, 1000, 63, -0.3593, -0.7238, 2.0289],
  [5, 10_000, 223, -0.3699, -0.1207, 3.3657],
  [10, 2000, 63, 0.6571, 1.6319, 0.6239],
  [10, 20_000, 53, -0.3488, -0.2746, 4.8976],
  [20, 40_000, 69, -0.4438, -0.2699, 3.395],
  [20, 400_000, 149, -0.3236, -0.1136, 3.9789],
  [30, 600_000, 95, -0.6031, -0.6485, 2.6475],
  [50, 100_000, 106, -0.2256, -0.1564, 3.8876],
  [100, 200_000, 161, -0.2089, -0.0787, 3.7637],
];

export interface TunedPreset {
  readonly dimensions: number;
  readonly budget: number;
  readonly settings: GivenSettings;
}

export const PEDERSEN: readonly TunedPreset[] = TABLE.map(
  ([dimensions, budget, particles, omega, phiP, phiG]) => ({
    dimensions,
    budget,
    settings: { ...PEDERSEN_RULE, particles, omega, phiP, phiG },
  }),
);

/** The preset for the most similar number of dimensions, and then of evaluations. */
export function nearestPreset(dimensions: number, budget: number): TunedPreset {
  const gap = (preset: TunedPreset): number =>
    10 * Math.abs(Math.log(preset.dimensions / dimensions)) +
    Math.abs(Math.log(preset.budget / budget));
  return PEDERSEN.reduce((a, b) => (gap(b) < gap(a) ? b : a));
}
