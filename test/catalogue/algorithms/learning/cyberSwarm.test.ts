import { expect, it } from 'vitest';
import { distance } from '../../../../src/core/math/vectors.ts';
import { scriptRandom, start, steps } from '../../../support/engine.ts';
import { arrange, bowl, memoryOf, recorded, rowsOf } from './support.ts';

const algorithm = 'cyber-swarm';

it('spends R − 1 evaluations on a move, and makes the best of them', () => {
  const { engine, calls } = recorded({ algorithm, particles: 8, referenceSize: 6 });
  engine.step();
  expect(calls).toHaveLength(8 * 5);
  rowsOf(engine, 'position').forEach((x, i) => {
    expect(bowl(x)).toBe(Math.min(...calls.slice(5 * i, 5 * i + 5).map(bowl)));
  });
});

it('is guided by its own best, the best reference and one other', () => {
  const { engine, calls } = recorded({
    algorithm,
    dimensions: 1,
    particles: 3,
    referenceSize: 3,
    constrictionFactor: 0.5,
    totalPull: 3,
  });
  arrange(engine, { position: [0], velocity: [2], bestPosition: [1] });
  [2, 4, -8].forEach((x, k) => (memoryOf(engine).references[k].position[0] = x));
  scriptRandom(engine, 0.5);
  engine.step();
  // 1 + (1 + 2 + 4)/4, and 1 + (1 + 2 − 8)/4.
  expect(calls.slice(0, 2)).toEqual([[2.75], [-0.25]]);
});

it('admits a point near another only if it is the best so far', () => {
  const engine = start({ algorithm, problem: 'himmelblau', referenceGap: 0.1 });
  const gap = 0.1 * distance(engine.landscape.lower, engine.landscape.upper);
  const { references } = memoryOf(engine);
  const rules = engine.algorithm.rules(engine, engine.settings, memoryOf(engine));
  const [first, second] = references;
  const enters = (position, cost) => {
    arrange(engine, { position, cost: [cost] });
    rules.remember(0);
    return references.findIndex((member) => member.cost === cost);
  };
  const between = (first.cost + second.cost) / 2;
  expect(enters([first.position[0] + 0.9 * gap, first.position[1]], between)).toBe(-1);
  expect(enters([100, 100], between)).toBe(1);
  expect(enters([...first.position], first.cost - 1)).toBe(0);
  expect(references.length).toBeLessThanOrEqual(10);
});

it('restarts all after 30 idle iterations, on paths towards the best reference', () => {
  const { engine, calls } = recorded(
    { algorithm, dimensions: 4, particles: 2, referenceSize: 2 },
    () => 1,
  );
  steps(engine, 29);
  expect(calls.splice(0)).toHaveLength(2 * 29);
  engine.step();
  const best = memoryOf(engine).references[0].position;
  const shared = calls.slice(2).map((point) => point.filter((x, d) => x === best[d]).length);
  expect(shared).toEqual([0, 1, 2, 3, 0, 1, 2, 3]);
  expect(rowsOf(engine, 'bestPosition')).toEqual([calls[2], calls[6]]);
});

it('restarts one idle particle after 70 iterations, where few have been', () => {
  const { engine } = recorded({ algorithm, dimensions: 1, particles: 2 }, () => 1);
  const visits = [Array.from({ length: 10 }, (_, bin) => (bin === 7 ? 0 : 1e9))];
  engine.state.iteration = 69;
  Object.assign(memoryOf(engine), { visits, freshAt: [0, 1], swarmFreshAt: 69 });
  engine.step();
  expect(memoryOf(engine).freshAt).toEqual([70, 1]);
  // The eighth tenth of the box runs from 4 to 6.
  expect(Math.abs(engine.state.position[0] - 5)).toBeLessThan(1);
});
