import { expect, it } from 'vitest';
import { donorRank } from '../../../../src/catalogue/algorithms/hybrid/biogeography.ts';
import { runAfter, scriptRandom, start } from '../../../support/engine.ts';
import { bowl, mean, recorded, rowsOf } from '../learning/support.ts';

const algorithm = 'biogeography';

function migrateOnce(settings) {
  const { engine, calls } = recorded({ algorithm, ...settings });
  const before = rowsOf(engine, 'bestPosition');
  runAfter(engine);
  return { engine, calls, before };
}

it('draws donors in proportion to 4, 3, 2 and 1', () => {
  const engine = start({ algorithm, particles: 4 });
  const counts = [0, 0, 0, 0];
  for (let a = 0; a < 4; a++) {
    for (let b = 0; b < 5; b++) {
      scriptRandom(engine, (a + 0.5) / 4, (b + 0.5) / 5);
      counts[donorRank(engine)]++;
    }
  }
  expect(counts).toEqual([8, 6, 4, 2]);
});

it.each([
  [0, true],
  [1, false],
])(
  'with mutation %i, whether a coordinate is already in its column is %s',
  (habitatMutation, isKnown) => {
    const { calls, before } = migrateOnce({ dimensions: 5, habitatMutation });
    const known = calls.flatMap((trial) => trial.map((x, d) => before.some((p) => p[d] === x)));
    expect([...new Set(known)]).toEqual([isKnown]);
  },
);

it('spares two elites, and lets more into poorer islands', () => {
  const { calls, before } = migrateOnce({ dimensions: 1000, particles: 4, habitatMutation: 0 });
  const ranked = before.toSorted((a, b) => bowl(a) - bowl(b));
  expect(calls).toHaveLength(2);
  const changed = calls.map((trial, k) =>
    mean(trial.map((x, d) => Number(x !== ranked[k + 2][d]))),
  );
  // λ times the chance that the donor is another, within four standard errors.
  expect(Math.abs(changed[0] - 0.6 * 0.8)).toBeLessThan(0.064);
  expect(Math.abs(changed[1] - 0.8 * 0.9)).toBeLessThan(0.057);
});

it('keeps only improvements, and moves no particle', () => {
  const { engine, before } = migrateOnce({ dimensions: 5 });
  const gains = rowsOf(engine, 'bestPosition').map((p, i) => bowl(before[i]) - bowl(p));
  expect(Math.min(...gains)).toBe(0);
  expect(Math.max(...gains)).toBeGreaterThan(0);
  expect(rowsOf(engine, 'position')).toEqual(before);
});
