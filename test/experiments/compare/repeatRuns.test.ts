import { median, range } from 'd3-array';
import { expect, test } from 'vitest';
import { createSwarm } from '../../../src/host/library.ts';
import { repeatRuns } from '../../../src/experiments/compare/repeatRuns.ts';
import { backwards, forwards, scripted } from '../support.ts';

const twoSizes = (shared) =>
  [7, 20].map((particles) => ({
    name: `${particles}`,
    settings: { ...shared, particles, maxEvaluations: 200 },
  }));

test('each run is the one that its seed opens, whatever the order of completion', async () => {
  const [swarms, seeds] = [twoSizes({ problem: 'easom' }), range(10, 17)];
  const result = await repeatRuns(swarms, seeds, 1e-4, forwards);
  expect(await repeatRuns(swarms, seeds, 1e-4, backwards)).toEqual(result);
  expect(result.marks.at(-1)).toBe(200);
  for (const { settings, scores, finals, bands } of result.summaries) {
    expect(scores).toEqual(
      seeds.map((seed) => createSwarm({ ...settings, seed }).run().best.value),
    );
    // Easom's minimum is −1.
    expect(finals).toEqual(scores.map((score) => score + 1));
    expect(bands.at(-1)[1]).toBe(median(finals));
  }
});

test('successes tie, however many more digits one swarm finds', async () => {
  const run = scripted(({ particles }, seed) => (particles === 7 ? 1e-30 : 1e-6) * seed);
  const judge = (tolerance) =>
    repeatRuns(twoSizes({ problem: 'sphere' }), range(1, 21), tolerance, run);
  const [loose, strict] = [await judge(1e-4), await judge(5.5e-6)];
  expect(loose.verdicts[0].isClear).toBe(false);
  expect(strict.summaries.map(({ successes }) => successes)).toEqual([20, 5]);
  expect(strict.verdicts[0]).toMatchObject({ isClear: true, pair: [0, 1] });
});

test('when maximizing with no known optimum, higher wins and finding nothing loses', async () => {
  const run = scripted(({ particles }, seed) => (particles === 20 ? seed : -Infinity));
  const result = await repeatRuns(twoSizes({ formula: 'x y', goal: 'max' }), range(10), 0, run);
  expect(result).toMatchObject({ isOptimumKnown: false, sign: -1, measure: 'bestValue' });
  expect(result.verdicts).toMatchObject([{ pair: [1, 0], chance: 1, isClear: true }]);
});

test('with two objectives, the greater hypervolume wins', async () => {
  const run = scripted(({ particles }, seed) => (particles + seed) / 100);
  const { verdicts } = await repeatRuns(twoSizes({ problem: 'zdt1' }), range(10), 0, run);
  expect(verdicts).toMatchObject([{ pair: [1, 0], chance: 1 }]);
});
