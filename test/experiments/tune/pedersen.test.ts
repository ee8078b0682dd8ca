import { median, range } from 'd3-array';
import { expect, test } from 'vitest';
import { createSwarm } from '../../../src/host/library.ts';
import { performAtOnce } from '../../../src/experiments/job.ts';
import { nearestPreset, PEDERSEN } from '../../../src/experiments/tune/pedersen.ts';

test.each(PEDERSEN)(
  'the preset for $dimensions dimensions and $budget evaluations brings its rule',
  (preset) => {
    const { dimensions, budget, settings } = preset;
    expect(createSwarm({ ...settings, dimensions }).settings.randomness).toBe('per-vector');
    expect(nearestPreset(dimensions, budget)).toBe(preset);
  },
);

test('the number of dimensions counts before the budget', () => {
  expect(nearestPreset(2, 1e6)).toMatchObject({ dimensions: 2, budget: 4000 });
});

test('with random numbers per coordinate, a preset is worse by orders of magnitude', () => {
  const { dimensions, budget, settings } = nearestPreset(20, 40_000);
  const own = { ...settings, problem: 'sphere', dimensions, maxEvaluations: budget };
  const errorWith = (rule) =>
    median(performAtOnce({ settings: { ...own, ...rule }, seeds: range(1, 6) }).finals);
  expect(errorWith({ randomness: 'per-coordinate' })).toBeGreaterThan(100 * errorWith({}));
});
