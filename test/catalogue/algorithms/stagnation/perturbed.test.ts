import { expect, it } from 'vitest';
import { nextMove } from '../../../support/lookAhead.ts';
import { scriptNormal, scriptRandom, start, steps } from '../../../support/engine.ts';
import { arrange, near } from '../../../support/arrange.ts';

const resting = (settings) =>
  arrange({ algorithm: 'perturbed', maxIterations: 100, ...settings }, { x: [[1, 2]] });
const blurOf = (engine) => nextMove(engine, 0).trace[0].blur;

it('is basic PSO without blur', () => {
  const engines = [start(), start({ algorithm: 'perturbed', widestBlur: 0, narrowestBlur: 0 })];
  // The noise must not use up the numbers that the basic rule would get.
  scriptNormal(engines[1], () => 1);
  expect(steps(engines[1], 30).state.position).toEqual(steps(engines[0], 30).state.position);
});

it('moves a swarm that rests on g towards g + σ L z, and leaves g alone', () => {
  const engine = resting({ phiG: 2 });
  scriptRandom(engine, 0.25);
  const noise = [2, -1];
  scriptNormal(engine, () => noise.shift());
  expect([...steps(engine, 1).state.position]).toEqual(near([1 + 0.5 * 3, 2 - 0.5 * 1.5]));
  expect([...engine.state.bestPosition]).toEqual([1, 2]);
});

it.each([
  ['max-min', [1.5, 1.5, 0.01]],
  ['linear', [1.5, 1.5 - 0.49 * 1.49, 1.5 - 0.5 * 1.49]],
])('follows the %s schedule', (blurSchedule, blurs) => {
  const engine = resting({ blurSchedule });
  expect([0, 49, 1].map((count) => blurOf(steps(engine, count)))).toEqual(near(blurs));
});

it('draws σ from the whole range in the random schedule', () => {
  const engine = resting({ blurSchedule: 'random', widestBlur: 0.2, narrowestBlur: 0.1 });
  const blurs = Array.from({ length: 99 }, () => blurOf(steps(engine, 1)));
  expect(new Set(blurs.map((blur) => Math.floor(4 * blur)))).toEqual(new Set([4, 5, 6, 7]));
});
