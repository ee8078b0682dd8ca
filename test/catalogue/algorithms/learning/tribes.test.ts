import { expect, it } from 'vitest';
import { inBall } from '../../../../src/core/math/ball.ts';
import { linkCount } from '../../../../src/catalogue/algorithms/learning/tribes.ts';
import { nextMove } from '../../../support/lookAhead.ts';
import { Random, seedState } from '../../../../src/core/math/random.ts';
import { distance } from '../../../../src/core/math/vectors.ts';
import { runAfter, scriptRandom, start, steps } from '../../../support/engine.ts';
import { arrange, displayOf, everyone, mean, memoryOf } from './support.ts';

const algorithm = 'tribes';
const tribesIn = (engine) => new Set(displayOf(engine).groups).size;

it('counts links', () => expect(linkCount([3, 2])).toBe(15));

it('starts as one particle, which founds a tribe of ten and waits half the links', () => {
  const engine = start({ algorithm });
  expect([engine.size, engine.state.evaluations]).toEqual([1, 1]);
  engine.step();
  expect(displayOf(engine).groups).toEqual([0, ...Array(10).fill(1)]);
  // 1 + 100 + 2 links.
  expect(memoryOf(engine).wait).toBe(52);
});

it('links tribes only through their shamans', () => {
  const engine = arrange(steps(start({ algorithm }), 1), {
    bestCost: [1, 9, 9, 9, 2, 9, 9, 9, 9, 9, 9],
  });
  expect(engine.network.informants(0)).toEqual([0, 4]);
  expect(engine.network.informants(4)).toEqual(everyone(engine));
  expect(engine.network.informants(5)).toEqual(everyone(engine).slice(1));
  expect([0, 4, 5].map((i) => engine.guide(i))).toEqual([0, 0, 4]);
});

it('takes the worst member from a good tribe, and a lone member only if another is better', () => {
  for (const [lone, left] of [
    [0, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]],
    [50, [1, 2, 3, 4, 5, 6, 7, 8, 9]],
  ]) {
    const engine = arrange(steps(start({ algorithm }), 1), {
      bestCost: [lone, 1, 2, 3, 99, 4, 5, 6, 7, 8, 9],
    });
    const memory = Object.assign(memoryOf(engine), { wait: 1 });
    for (const member of memory.members) member.hasImproved = true;
    scriptRandom(engine, 0.25);
    runAfter(engine);
    expect([...engine.state.bestCost.subarray(0, engine.size)]).toEqual(left);
  }
});

it('adds at most one tribe at a time, keeps its best memory, and stays under the ceiling', () => {
  const engine = start({ algorithm, dimensions: 4, particles: 25 });
  let largest = 0;
  for (let k = 0; k < 600; k++) {
    const before = tribesIn(engine);
    engine.step();
    expect(tribesIn(engine)).toBeLessThanOrEqual(before + 1);
    expect(engine.state.bestCost[engine.state.leader]).toBe(engine.state.recordCost);
    largest = Math.max(largest, memoryOf(engine).members.length, engine.size);
  }
  expect(largest).toBe(25);
});

it.each([
  ['=+ ++', ['N', 'toGuide', 'spread']],
  ['+= −+', ['own', 'social', 'noise']],
  ['== =− −= −− +−', ['own', 'social']],
])('chooses its move after the histories %s', (histories, keys) => {
  for (const history of histories.split(' ')) {
    const engine = steps(start({ algorithm }), 1);
    memoryOf(engine).members[0].history = history;
    expect(Object.keys(nextMove(engine, 0).trace[0])).toEqual(keys);
  }
});

it('pivots nearer to the better of the two memories', () => {
  const engine = steps(start({ algorithm, problem: 'sphere' }), 1);
  arrange(engine, { bestPosition: [0, 0, 4, 0], bestCost: [3, 1, ...Array(9).fill(9)] });
  const rules = engine.algorithm.rules(engine, engine.settings, memoryOf(engine));
  // a = 1/4, so the mean is 3. One draw's deviation is 1.6, which makes the standard error 0.035.
  expect(
    Math.abs(mean(Array.from({ length: 2000 }, () => rules.steer(0).position[0])) - 3),
  ).toBeLessThan(0.14);
});

it('fills a ball evenly', () => {
  const random = new Random(seedState(1));
  const centre = Float64Array.of(1, 2, 3);
  const radii = Array.from({ length: 4000 }, () => distance(inBall(random, centre, 2), centre));
  expect(Math.max(...radii)).toBeLessThanOrEqual(2);
  // Three quarters of the radius, with a standard error of 0.006.
  expect(Math.abs(mean(radii) - 1.5)).toBeLessThan(0.025);
});
