import { expect, it } from 'vitest';
import { start, steps } from '../../../support/engine.ts';
import { everyone, rowsOf } from '../learning/support.ts';

const algorithm = 'dms';
const networkOf = (engine) => everyone(engine).map((i) => engine.network.informants(i));

it('partitions the swarm, and shares out those left over', () => {
  const engine = start({ algorithm, particles: 11 });
  const subswarms = [...new Set(networkOf(engine).map(String))].map((text) =>
    text.split(',').map(Number),
  );
  expect(subswarms.map(({ length }) => length).toSorted()).toEqual([3, 4, 4]);
  expect(subswarms.flat().toSorted((a, b) => a - b)).toEqual(everyone(engine));
  networkOf(engine).forEach((members, i) => {
    expect(members).toContain(i);
    expect(engine.state.bestCost[engine.guide(i)]).toBe(
      Math.min(...members.map((one) => engine.state.bestCost[one])),
    );
  });
});

it('reshuffles every five iterations', () => {
  const engine = start({ algorithm });
  const changed = [];
  for (let k = 1; k <= 16; k++) {
    const before = networkOf(engine).join(';');
    if (networkOf(steps(engine, 1)).join(';') !== before) changed.push(k);
  }
  expect(changed).toEqual([5, 10, 15]);
});

it('alters no position, velocity or memory by reshuffling', () => {
  const [shuffled, kept] = [5, 6].map((reshufflePeriod) =>
    steps(start({ algorithm, reshufflePeriod }), 5),
  );
  expect(networkOf(shuffled)).not.toEqual(networkOf(kept));
  for (const table of ['position', 'velocity', 'bestPosition'])
    expect(rowsOf(shuffled, table)).toEqual(rowsOf(kept, table));
});

it('is one swarm for the last tenth', () => {
  const engine = steps(start({ algorithm, maxIterations: 100 }), 89);
  expect(engine.network.informants(0)).toHaveLength(3);
  expect(steps(engine, 1).network.informants(0)).toHaveLength(30);
});

it('explains a swarm too small for one sub-swarm', () => {
  expect(() => start({ algorithm, particles: 4, subswarmSize: 6 })).toThrow(/at least 6/);
});
