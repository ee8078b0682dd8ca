import { expect, it } from 'vitest';
import { english } from '../../../../src/locales/translator.ts';
import { distance } from '../../../../src/core/math/vectors.ts';
import { start, steps } from '../../../support/engine.ts';
import {
  arrange,
  displayOf,
  everyone,
  mean,
  memoryOf,
  recorded,
  rowsOf,
} from '../learning/support.ts';

const algorithm = 'life-cycle';

it('on a constant f turns everyone at 50, 100 and 150', () => {
  const engine = start({ algorithm, formula: '1' });
  const captions = [49, 1, 49, 1, 49, 1].map((count) =>
    english(displayOf(steps(engine, count)).caption),
  );
  const [fly, breed, climb] = [
    '30 fly, 0 breed, 0 climb',
    '0 fly, 30 breed, 0 climb',
    '0 fly, 0 breed, 30 climb',
  ];
  expect(captions).toEqual([fly, breed, breed, climb, climb, fly]);
});

it('is basic PSO while everyone keeps improving', () => {
  const falling = () => {
    let value = 0;
    return () => value--;
  };
  const [ours, basic] = [{ algorithm, stagePatience: 1 }, {}].map((settings) =>
    steps(recorded(settings, falling()).engine, 20),
  );
  expect(ours.state.position).toEqual(basic.state.position);
});

it('breeds from GA members only, and leaves the best of them alone', () => {
  const { engine } = recorded({ algorithm, dimensions: 1 });
  const places = everyone(engine).map((i) => (i < 20 ? 5 + i / 10 : 0));
  arrange(engine, { position: places, cost: places.map((x) => x * x) });
  memoryOf(engine).kinds.fill(1, 0, 20);
  // At the end of the budget, mutation has shrunk to nothing.
  engine.progress = 1;
  const children = [...steps(engine, 1).state.position.subarray(0, 20)];
  expect(children[0]).toBe(5);
  expect(children.filter((x) => x < 5 - 1e-12 || x > 6.9 + 1e-12)).toEqual([]);
  expect(children.some((x) => !places.includes(x))).toBe(true);
  expect(mean(children)).toBeLessThan(mean(places.slice(0, 20)));
});

it.each([
  [10, 0.269],
  [0, 0.5],
  [-10, 0.731],
])('climbs onto a value worse by %i with chance %f', (worse, chance) => {
  const { engine } = recorded({ algorithm, particles: 2000 }, () => worse);
  engine.state.cost.fill(0);
  memoryOf(engine).kinds.fill(2);
  const before = rowsOf(engine, 'position');
  const moved = rowsOf(steps(engine, 1), 'position').map((x, i) =>
    Number(distance(x, before[i]) > 0),
  );
  // Four standard errors.
  expect(Math.abs(mean(moved) - chance)).toBeLessThan(0.045);
});
