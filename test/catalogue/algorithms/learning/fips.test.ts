import { expect, it } from 'vitest';
import { nextMove } from '../../../support/lookAhead.ts';
import { scriptRandom, start } from '../../../support/engine.ts';
import { arrange, rowsOf } from './support.ts';

const line = (settings, bestCost = [9, 1, 5, 7]) =>
  arrange(
    start({
      algorithm: 'fips',
      problem: 'sphere',
      dimensions: 1,
      particles: 4,
      topology: 'ring',
      ...settings,
    }),
    {
      position: [1],
      velocity: [2],
      bestPosition: [10, 3, 50, -7],
      bestCost,
    },
  );

function velocityAfter(engine, ...numbers) {
  scriptRandom(engine, ...numbers);
  engine.step();
  return engine.state.velocity[0];
}

it('gives each informant its own random number, and leaves out its own best', () => {
  // 0.7298 (2 + 2.05 (0.25 · 2 + 0.75 · −8))
  expect(velocityAfter(line(), 0.25, 0.75)).toBeCloseTo(-6.768895, 9);
});

it('is pulled on average to the centroid, whichever informant is better', () => {
  // The centroid of 3 and −7 is −2, so 0.7298 (2 + 2.05 · −3).
  expect(velocityAfter(line({}, [9, 1, 5, 7]), 0.5)).toBeCloseTo(-3.02867, 9);
  expect(velocityAfter(line({}, [9, 7, 5, 1]), 0.5)).toBeCloseTo(-3.02867, 9);
});

it('can count itself', () => {
  // The centroid of 10, 3 and −7 is 2, so 0.7298 (2 + 2.05 · 1).
  expect(velocityAfter(line({ informsItself: true }), 0.5)).toBeCloseTo(2.95569, 9);
});

it('draws afresh for each coordinate', () => {
  const engine = start({ algorithm: 'fips', particles: 2 });
  arrange(engine, { position: [0, 0], velocity: [0, 0], bestPosition: [0, 0, 1, 1] });
  const [across, up] = nextMove(engine, 0).steered;
  expect(across).not.toBe(up);
});

it('draws a line to the best of each of its four neighbours', () => {
  const engine = start({ algorithm: 'fips', particles: 20 });
  const marks = engine.algorithm.moveMarks(nextMove(engine, 0), engine.settings);
  const bests = rowsOf(engine, 'bestPosition');
  const others = engine.network.informants(0).slice(1);
  expect(others).toHaveLength(4);
  expect(marks.slice(0, -1).map(({ to }) => to)).toEqual(others.map((i) => bests[i]));
});
