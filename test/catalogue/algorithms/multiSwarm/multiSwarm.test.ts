import { expect, it } from 'vitest';
import { english } from '../../../../src/locales/translator.ts';
import { addParticle } from '../../../../src/core/population.ts';
import { distance } from '../../../../src/core/math/vectors.ts';
import { runAfter, start, steps } from '../../../support/engine.ts';
import { arrange, displayOf, memoryOf, recorded, rowsOf } from '../learning/support.ts';

const algorithm = 'multi-swarm';

/** Swarms of five in the box ±10, each gathered at one point. */
function gathered(points, particles = 5 * points.length) {
  const { engine } = recorded({ algorithm, particles });
  engine.state.size = 0;
  for (const point of points) for (let k = 0; k < 5; k++) addParticle(engine, point);
  memoryOf(engine).labels = points.map((_, k) => k);
  return engine;
}

function tidy(engine) {
  runAfter(engine);
  return rowsOf(engine, 'bestPosition');
}

// With two swarms, r = 20 / (2 √2) = 7.07.
it('restarts only the worse of two swarms within r', () => {
  const bests = tidy(
    gathered([
      [7, 0],
      [0, 0],
    ]),
  );
  expect(bests.slice(0, 5)).not.toContainEqual([7, 0]);
  expect(bests.slice(5)).toEqual(Array(5).fill([0, 0]));
  expect(
    tidy(
      gathered([
        [7.1, 0],
        [0, 0],
      ]),
    )[0],
  ).toEqual([7.1, 0]);
});

it('adds a swarm only when all have converged and there is room', () => {
  const points = [
    [-9, -9],
    [9, 9],
  ];
  expect(start({ algorithm }).size).toBe(5);
  expect(tidy(gathered(points, 15))).toHaveLength(15);
  expect(tidy(gathered(points, 14))).toHaveLength(10);
  expect(tidy(arrange(gathered(points, 15), { position: [9, -9] }))).toHaveLength(10);
});

it.each([
  [3, [0, 1, 2, 3]],
  [4, [0, 2, 3]],
])('with %i swarms roaming keeps %j', (roaming, labels) => {
  const engine = gathered([
    [-8, -8],
    [9, 9],
    [8, -8],
    [-8, 8],
  ]);
  for (let k = 0; k < roaming; k++) engine.state.position.set([0, 0], 10 * k);
  expect(tidy(engine)).toHaveLength(5 * labels.length);
  expect([...new Set(displayOf(engine).groups)]).toEqual(labels);
});

it('answers a change by forgetting, and scattering about the old best', () => {
  const engine = steps(start({ algorithm, problem: 'sphere', particles: 5 }), 60);
  expect(memoryOf(engine).sawChange).toBe(false);
  const old = engine.best().position;
  engine.retune({ ...engine.settings, shift: 30 });
  engine.step();
  expect(english(displayOf(engine).caption)).toBe('1 swarm, change detected');
  expect(rowsOf(engine, 'bestPosition')).toEqual(rowsOf(engine, 'position'));
  for (const x of rowsOf(engine, 'position')) {
    // The cloud's radius, 4, is three standard deviations.
    expect(distance(x, old)).toBeGreaterThan(0);
    expect(distance(x, old)).toBeLessThan(6);
  }
  expect(engine.best().value).toBe(engine.landscape.valueAt(engine.best().position));
  expect(distance(steps(engine, 100).best().position, [30, 30])).toBeLessThan(0.1);
});

it.each([1, 2, 3])('follows all four drifting minima of Himmelblau with seed %i', (seed) => {
  const engine = steps(
    start({ algorithm, problem: 'himmelblau', particles: 25, drift: 0.001, seed }),
    300,
  );
  const bests = displayOf(engine).marks.map(({ centre }) => centre);
  const gaps = engine.landscape
    .optima()
    .map(({ position }) => Math.min(...bests.map((best) => distance(best, position))));
  expect(gaps).toHaveLength(4);
  // Each has by now moved a quarter of the box's width.
  expect(Math.max(...gaps)).toBeLessThan(0.03 * engine.landscape.width(0));
});
