import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { start, steps } from '../../support/engine.ts';

const STILL = { omega: 0, phiP: 0, phiG: 0 };
const FOUR = { topology: 'islands', islandCount: 4, particles: 10, problem: 'sphere', ...STILL };

it('splits the swarm evenly, and links no island to another', () => {
  const { network } = start(FOUR);
  expect(network.groups).toEqual([0, 0, 0, 1, 1, 2, 2, 2, 3, 3]);
  expect(network.informants(4)).toEqual([3, 4]);
});

it('carries news one hop per migration, round the ring, at no evaluation', () => {
  const engine = start({ ...FOUR, migrationInterval: 5 });
  engine.place(6, [0, 0]);
  const knowing = () => {
    const informed = range(10).filter((i) => engine.state.bestCost[engine.guide(i)] === 0);
    return [...new Set(informed.map((i) => engine.network.groups[i]))];
  };
  const spread = [4, 1, 4, 1, 5].map((count) => steps(engine, count) && knowing());
  expect(spread).toEqual([[2], [2, 3], [2, 3], [0, 2, 3], [0, 1, 2, 3]]);
  expect(engine.state.evaluations).toBe(10 + 1 + 15 * 10);
});

it('replaces the worst memory, and only by a better one', () => {
  const engine = start({ ...FOUR, islandCount: 2, particles: 4, migrationInterval: 1 });
  [1, 2, 4, 3].forEach((x, i) => engine.place(i, [x / 4, 0]));
  steps(engine, 1);
  expect(range(4).map((i) => 4 * engine.personalBest(i).position[0])).toEqual([1, 2, 1, 3]);
});
