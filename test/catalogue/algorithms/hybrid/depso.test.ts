import { expect, it } from 'vitest';
import { scriptRandom, start, steps } from '../../../support/engine.ts';
import { arrange, bowl, displayOf, recorded, rowsOf } from '../learning/support.ts';

const algorithm = 'depso';

it('moves as basic PSO in odd iterations', () => {
  const basic = steps(start({ omega: 0.4, phiP: 2, phiG: 2 }), 1);
  expect(steps(start({ algorithm }), 1).state.position).toEqual(basic.state.position);
});

it('in even iterations moves nobody, and takes each trial that beats the memory', () => {
  const { engine, calls } = recorded({ algorithm });
  steps(engine, 1);
  const [x, v, p] = ['position', 'velocity', 'bestPosition'].map((table) => rowsOf(engine, table));
  calls.length = 0;
  engine.step();
  expect([rowsOf(engine, 'position'), rowsOf(engine, 'velocity')]).toEqual([x, v]);
  expect(calls).toHaveLength(30);
  const wins = calls.map((trial, i) => bowl(trial) < bowl(p[i]));
  expect(new Set(wins).size).toBe(2);
  expect(rowsOf(engine, 'bestPosition')).toEqual(wins.map((won, i) => (won ? calls[i] : p[i])));
  expect(displayOf(engine).marks).toHaveLength(wins.filter(Boolean).length);
});

it.each([
  [0, 1],
  [1, 6],
])('with CR = %i changes up to %i coordinates', (memoryCrossover, most) => {
  const { engine, calls } = recorded({ algorithm, dimensions: 6, memoryCrossover });
  const p = rowsOf(steps(engine, 1), 'bestPosition');
  calls.length = 0;
  engine.step();
  expect(Math.max(...calls.map((trial, i) => trial.filter((x, d) => x !== p[i][d]).length))).toBe(
    most,
  );
});

it('tries g plus half of two differences', () => {
  const { engine, calls } = recorded({ algorithm, dimensions: 1, particles: 4 });
  arrange(steps(engine, 1), { bestPosition: [8, 1, 4, 2], bestCost: [64, 1, 16, 4] });
  scriptRandom(engine, 0, 0.25, 0.5, 0.75, 0);
  calls.length = 0;
  engine.step();
  // 1 + (8 − 1 + 4 − 2) / 2
  expect(calls[0]).toEqual([5.5]);
});
