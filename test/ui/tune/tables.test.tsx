import { screen } from '@testing-library/react';
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { createSwarm } from '../../../src/host/library.ts';
import { alerts, showLab } from '../../support/dom.tsx';
import { geometricMean, quartilesOf } from '../../support/statistics.ts';
import {
  chartTable,
  exportedTables,
  rowsOf,
  runExperiment,
  toDigits,
} from '../../support/tables.ts';

// Goldstein–Price's minimum is 3, so that an error is not the same as a score.
const SHARED = { problem: 'goldstein-price', particles: 6 };
const [SEEDS, FRESH_SEEDS] = [range(3, 8), range(1_000_003, 1_000_053)];
const HEAD = ['omega', 'phiP and phiG', 'error'];
// Pedersen (2010), for two dimensions and 400 evaluations, with his rule.
const PEDERSEN = {
  particles: 25,
  omega: 0.3925,
  phiP: 2.5586,
  phiG: 1.3358,
  randomness: 'per-vector',
  walls: 'hold',
  vmax: 1,
};

const choiceOf = (omega, phi) => ({ omega, phiP: phi, phiG: phi });
const errorsOf = (choice, seeds = SEEDS) =>
  seeds.map(
    (seed) => createSwarm({ ...SHARED, ...choice, seed, maxEvaluations: 60 }).run().best.value - 3,
  );

async function tuned(settings) {
  const map = { cells: 4, acrossRange: [0, 1], upRange: [0, 4], repeats: 5, budget: 60 };
  const shown = await showLab({
    ...SHARED,
    ...map,
    view: 'tune',
    controls: [],
    seed: 3,
    ...settings,
  });
  await runExperiment(shown);
  expect(alerts()).toEqual([]);
  return shown;
}

test.each([
  ['mean', geometricMean],
  ['median', (errors) => quartilesOf(errors)[1]],
])('each cell is the %s of the library’s runs at its centre', async (aggregate, average) => {
  await tuned({ aggregate });
  const cells = [0.5, 1.5, 2.5, 3.5].flatMap((phi) =>
    [0.125, 0.375, 0.625, 0.875].map((omega) => [
      omega,
      phi,
      average(errorsOf(choiceOf(omega, phi))),
    ]),
  );
  const title = screen
    .getByLabelText(/^Map of performance.*(?<! as a table)$/, { selector: 'canvas' })
    .getAttribute('aria-label');
  expect(await chartTable(title)).toEqual(toDigits(5, [HEAD, ...cells]));
  expect(await exportedTables('Cells')).toEqual([toDigits(9, [HEAD, ...cells])]);
});

test.each(['lus', 'pso'])(
  'the tries of %s, its results and its winner are the library’s',
  async (tuner) => {
    const shown = await tuned({ tuner });
    const [[head, ...tries]] = await exportedTables('Tries');
    expect([head, tries.length]).toEqual([HEAD, 60]);
    const errors = tries.map(([omega, phi]) => geometricMean(errorsOf(choiceOf(omega, phi))));
    expect(tries.map((row) => row[2])).toEqual(toDigits(9, errors));

    const winner = choiceOf(...tries[errors.indexOf(Math.min(...errors))]);
    const summaries = Object.entries({
      'The winner': winner,
      'The default': {},
      'Pedersen’s preset': PEDERSEN,
    }).map(([name, choice]) => [
      name,
      ...[SEEDS, FRESH_SEEDS].map((seeds) => geometricMean(errorsOf(choice, seeds))),
    ]);
    expect(rowsOf(document.querySelector('table'))).toEqual([
      ['Error on', 'the 5 tuning seeds', '50 fresh seeds'],
      ...toDigits(2, summaries),
    ]);
    const [, onTuningSeeds, onFreshSeeds] = summaries[0];
    screen.getByText(
      onFreshSeeds > onTuningSeeds ? /flatter the winner/ : /no sign of overfitting/,
    );
    await shown.press('Watch the winner');
    expect(shown.state().settings).toMatchObject({ ...SHARED, ...winner, maxEvaluations: 60 });
  },
);
