import { act, screen } from '@testing-library/react';
import { range } from 'd3-array';
import { beforeEach, expect, test, vi } from 'vitest';
import { createSwarm } from '../../../src/host/library.ts';
import { FrameLoop } from '../../../src/lab/FrameLoop.ts';
import { alerts, showLab } from '../../support/dom.tsx';
import {
  chanceLower,
  holmOf,
  mannWhitneyP,
  quartilesOf,
  total,
  wilson,
} from '../../support/statistics.ts';
import {
  chartTable,
  exportedTables,
  rowsOf,
  runExperiment,
  toDigits,
} from '../../support/tables.ts';

// The swarms on show would ask for frames, and there is no canvas to draw them on.
beforeEach(() => void vi.stubGlobal('requestAnimationFrame', () => 0));

const QUARTILES = ['lower quartile', 'median', 'upper quartile'];
// Easom's minimum is −1, so that an error is not the same as a score.
const SHARED = { problem: 'easom', lower: 0, upper: 6, particles: 10 };
const SWARMS = { Calm: { omega: 0.4 }, Usual: {}, Blind: { algorithm: 'random-search' } };
const NAMES = Object.keys(SWARMS);
const SEEDS = range(11, 20);
const [BUDGET, TOLERANCE] = [250, 1e-4];

const swarmOf = (name, settings) => createSwarm({ ...SHARED, ...SWARMS[name], ...settings });
const scoresOf = (name, maxEvaluations = BUDGET) =>
  SEEDS.map((seed) => swarmOf(name, { seed, maxEvaluations }).run().best.value);
const errorsOf = (name, evaluations) => scoresOf(name, evaluations).map((score) => score + 1);

const showCompare = (settings) =>
  showLab({
    ...SHARED,
    view: 'compare',
    controls: [],
    swarms: NAMES.map((label) => ({ ...SWARMS[label], label })),
    seed: SEEDS[0],
    runs: SEEDS.length,
    budget: BUDGET,
    tolerance: TOLERANCE,
    ...settings,
  });

async function compared(settings) {
  const shown = await showCompare(settings);
  await runExperiment(shown);
  expect(alerts()).toEqual([]);
  return shown;
}

test('the summary table gives the median error, and the successes with their interval', async () => {
  await compared();
  const expected = NAMES.map((name) => {
    const successes = errorsOf(name).filter((error) => error <= TOLERANCE).length;
    const [share, low, high] = [successes / 9, ...wilson(successes, 9)].map((part) =>
      Math.abs(Math.round(100 * part)),
    );
    return [name, toDigits(2, quartilesOf(errorsOf(name))[1]), `${share}% (${low}–${high})`];
  });
  expect(new Set(expected.map((row) => row[2])).size).toBeGreaterThan(1);
  expect(rowsOf(document.querySelector('table'))).toEqual([
    ['Swarm', 'Median', 'Success (95% CI)'],
    ...expected,
  ]);
});

test('the runs, the curves and the tests are the library’s, on screen and exported', async () => {
  await compared();
  const runs = [
    ['swarm', 'seed', 'score', 'error'],
    ...NAMES.flatMap((name) =>
      scoresOf(name).map((score, k) => [name, SEEDS[k], score, score + 1]),
    ),
  ];
  // A mark takes the last whole iteration of ten evaluations, and the first has none before it.
  const curves = (missing) => [
    ['swarm', 'evaluations', ...QUARTILES],
    ...NAMES.flatMap((name) =>
      range(5, BUDGET + 1, 5).map((mark) => [
        name,
        mark,
        ...(mark < 10
          ? [missing, missing, missing]
          : quartilesOf(errorsOf(name, mark - (mark % 10)))),
      ]),
    ),
  ];
  const costs = NAMES.map((name) => errorsOf(name).map((error) => Math.max(error, TOLERANCE)));
  const pairs = [
    [0, 1],
    [0, 2],
    [1, 2],
  ].map(([a, b]) => (chanceLower(costs[a], costs[b]) >= 0.5 ? [a, b] : [b, a]));
  const pValues = holmOf(pairs.map(([a, b]) => mannWhitneyP(costs[a], costs[b])));
  const tests = [
    ['leader', 'other', 'chance of beating it', 'corrected p', 'clear'],
    ...pairs.map(([a, b], k) => [
      NAMES[a],
      NAMES[b],
      expect.closeTo(chanceLower(costs[a], costs[b]), 12),
      expect.closeTo(pValues[k], 7),
      pValues[k] < 0.05 ? 'yes' : 'no',
    ]),
  ];
  expect(await chartTable('Final error of each run')).toEqual(toDigits(5, runs));
  expect(await chartTable('Median error by evaluation')).toEqual(toDigits(5, curves('undefined')));
  expect(await exportedTables('Runs', 'Curves', 'Tests')).toEqual([runs, curves(''), tests]);
});

test('with no known optimum, the table gives the median of the values themselves', async () => {
  await compared({ goal: 'max' });
  const medians = NAMES.map(
    (name) =>
      quartilesOf(
        SEEDS.map(
          (seed) => swarmOf(name, { seed, goal: 'max', maxEvaluations: BUDGET }).run().best.value,
        ),
      )[1],
  );
  expect(
    rowsOf(document.querySelector('table'))
      .slice(1)
      .map((row) => row[1]),
  ).toEqual(toDigits(2, medians));
});

test.each([
  ['Calm', 'Best', 0],
  ['Usual', 'Median', 4],
  ['Blind', 'Worst', 8],
])('“Watch a run” opens %s’s %s run', async (name, rank, place) => {
  const { user, lab } = await compared();
  const scores = scoresOf(name);
  const score = scores.toSorted((a, b) => a - b)[place];
  const seed = SEEDS[scores.indexOf(score)];
  const picker = screen.getByLabelText('Watch a run in Explore');
  const option = [...picker.querySelectorAll(`optgroup[label=${name}] option`)].find(({ text }) =>
    text.startsWith(rank),
  );
  expect(option.text).toBe(`${rank} run, seed ${seed}`);
  await user.selectOptions(picker, option);
  expect(lab.scene().page.view).toBe('explore');
  expect(createSwarm(lab.scene().run.settings).run().best.value).toBe(score);
});

test('the table of the swarms on show follows each of them', async () => {
  // The swarms keep pace in a frame, which is also when their plots would be drawn.
  const add = vi.spyOn(FrameLoop.prototype, 'add');
  const shown = await showCompare({ iteration: 3 });
  const ofLeader = add.mock.calls.filter(
    (_, k) => add.mock.contexts[k] === shown.lab.player.frames,
  );
  act(() => ofLeader.forEach(([painter]) => painter(0)));
  expect(await chartTable('Best value in this one run')).toEqual([
    ['swarm', 'evaluations', 'best'],
    ...NAMES.flatMap((name) =>
      range(4).map((k) => [
        name,
        10 * (k + 1),
        toDigits(5, swarmOf(name, { seed: 11 }).step(k).best.value),
      ]),
    ),
  ]);
});

test('the bias experiment gives the library’s errors and steps, also with random search', async () => {
  const bowl = { problem: 'sphere', lower: -100, upper: 100, particles: 4 };
  await compared({
    ...bowl,
    problem: 'rastrigin',
    experiment: 'bias',
    swarms: ['Usual', 'Blind'].map((label) => ({ ...SWARMS[label], label })),
    runs: 5,
    budget: 40,
  });
  const [names, seeds] = [['Usual', 'Blind'], SEEDS.slice(0, 5)];
  const placings = [
    ...[0, 15, 30, 45, 60, 75, 90].map((offset) => [offset, 0]),
    ...[0, 5, 10, 20, 30, 45].map((rotation) => [0, rotation]),
  ];
  // The box reaches 100 from its centre, so an offset in per cent is also the shift.
  const errors = [
    ['swarm', 'offset in %', 'rotation', ...QUARTILES],
    ...names.flatMap((name) =>
      placings.map(([shift, rotation]) => {
        const settings = { ...bowl, problem: 'rastrigin', shift, rotation, maxEvaluations: 40 };
        const finals = seeds.map((seed) => swarmOf(name, { ...settings, seed }).run().best.value);
        return [name, shift, rotation, ...quartilesOf(finals)];
      }),
    ),
  ];
  const shares = names.map((name) => {
    const counts = Array(72).fill(0);
    for (const seed of seeds) {
      const swarm = swarmOf(name, { ...bowl, seed, ...(name === 'Usual' && { walls: 'none' }) });
      for (swarm.step(19); swarm.iteration < 120;) {
        const before = range(4).map((i) => swarm.particle(i).position);
        swarm.step();
        before.forEach(([x, y], i) => {
          const [toX, toY] = swarm.particle(i).position;
          counts[Math.round((Math.atan2(toY - y, toX - x) * 36) / Math.PI + 72) % 72]++;
        });
      }
    }
    return counts.map((count) => (72 * count) / total(counts));
  });
  const directions = [
    ['degrees', ...names],
    ...range(72).map((bin) => [5 * bin, ...shares.map((own) => own[bin])]),
  ];
  for (const title of ['Error as the optimum moves off the centre', 'Error as the landscape turns'])
    expect(await chartTable(title)).toEqual(toDigits(5, errors));
  expect(await chartTable('Directions of steps')).toEqual(toDigits(5, directions));
  expect(await exportedTables('Errors', 'Directions')).toEqual(toDigits(9, [errors, directions]));
});
