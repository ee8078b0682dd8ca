import { mean, range } from 'd3-array';
import { expect, it } from 'vitest';
import { english } from '../../../../src/locales/translator.ts';
import { nextMove } from '../../../support/lookAhead.ts';
import { row } from '../../../../src/core/math/vectors.ts';
import { start, steps } from '../../../support/engine.ts';

const algorithm = 'differential-evolution';

/** The members before an iteration, and the trials that were made from them. */
function generation(engine) {
  const rows = (table) => range(engine.size).map((i) => row(table, i, engine.dimensions));
  const members = rows(engine.state.bestPosition);
  return { members, trials: rows(steps(engine, 1).state.position) };
}

it('builds each trial from three different others of the old generation', () => {
  const settings = { particles: 4, dimensions: 1, walls: 'none', differentialWeight: 0.7 };
  for (const seed of range(20)) {
    const { members, trials } = generation(start({ algorithm, ...settings, seed }));
    trials.forEach(([trial], i) => {
      const others = members.toSpliced(i, 1).flat();
      const mutants = others.flatMap((a, k) => {
        const [b, c] = others.toSpliced(k, 1);
        return [a + 0.7 * (b - c), a + 0.7 * (c - b)];
      });
      expect(mutants).toContain(trial);
    });
  }
});

it.each([
  [0, 1, 0],
  [1, 11, 0],
  // The standard error is 0.07.
  [0.3, 4, 0.25],
])('with CR = %d changes %d of 11 coordinates', (differentialCrossover, expected, tolerance) => {
  const engine = start({ algorithm, differentialCrossover, dimensions: 11, particles: 400 });
  const { members, trials } = generation(engine);
  const changed = mean(trials, (trial, i) => trial.filter((x, d) => x !== members[i][d]).length);
  expect(Math.abs(changed - expected)).toBeLessThanOrEqual(tolerance);
});

it('keeps a member unless its trial is at least as good', () => {
  const terraces = ([x]) => Math.floor(x / 4);
  const engine = start({ algorithm, objective: terraces, lower: -5, upper: 5, particles: 100 });
  const { members, trials } = generation(engine);
  const verdicts = trials.map((trial, i) => Math.sign(terraces(trial) - terraces(members[i])));
  expect(new Set(verdicts)).toEqual(new Set([-1, 0, 1]));
  expect(generation(engine).members).toEqual(
    verdicts.map((verdict, i) => (verdict > 0 ? members : trials)[i]),
  );
});

it('draws the mutant where a fully crossed trial aims', () => {
  const engine = start({ algorithm, differentialCrossover: 1 });
  const move = nextMove(engine, 0);
  const marks = engine.algorithm.moveMarks(move, engine.settings);
  expect(marks.find(({ label }) => label && english(label) === 'mutant').at).toEqual(move.aim);
});
