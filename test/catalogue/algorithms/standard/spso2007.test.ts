import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { scriptRandom, start } from '../../../support/engine.ts';
import { nextVelocity, posed, turnsOf } from './support.ts';

const algorithm = 'spso-2007';

it.each([
  // 0.721348 · 2 + 1.193147 · 0.5 · 4
  ['drops the social pull of its own guide', undefined, 3.82899],
  // The same, + 1.193147 · 0.25 · 4
  ['keeps the pull of another, even to the same place', [5], 5.022137],
])('%s', (_, g, expected) => {
  const engine = posed(algorithm, { x: [1], v: [2], p: [5], g });
  scriptRandom(engine, 0.5, 0.25);
  expect(nextVelocity(engine)[0]).toBeCloseTo(expected, 5);
});

it('gives everyone one turn, in a new order each time', () => {
  const engine = start({ algorithm });
  const [first, second] = [turnsOf(engine), turnsOf(engine)];
  expect(first.toSorted((a, b) => a - b)).toEqual(range(12));
  expect(second).not.toEqual(first);
  expect(turnsOf(start({ algorithm, shuffleTurns: false }))).toEqual(range(12));
});

it('draws its links pair by pair, and accepts another topology', () => {
  expect(start({ algorithm }).settings.linkDrawing).toBe('pairs');
  expect(start({ algorithm, topology: 'ring' }).network.informants(1)).toEqual([0, 1, 2]);
});
