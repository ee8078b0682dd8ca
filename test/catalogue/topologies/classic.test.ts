import { describe, expect, it } from 'vitest';
import { start } from '../../support/engine.ts';

function linksOf(topology, particles) {
  const { network } = start({ topology, particles });
  return Array.from({ length: particles }, (_, i) => network.informants(i).filter((j) => j !== i));
}

it('global has everyone hear everyone', () => {
  expect(linksOf('global', 3)).toEqual([
    [1, 2],
    [0, 2],
    [0, 1],
  ]);
});

describe('ring', () => {
  it('gives guides 5, 2, 2, 2, 3, 5 for personal bests 9, 8, 1, 5, 7, 6', () => {
    const engine = start({ topology: 'ring', particles: 6 });
    engine.state.bestCost.set([9, 8, 1, 5, 7, 6]);
    expect([0, 1, 2, 3, 4, 5].map((i) => engine.guide(i))).toEqual([5, 2, 2, 2, 3, 5]);
  });

  it('follows the highest value when maximizing', () => {
    const values = [9, 8, 1, 5, 7, 6];
    const engine = start({
      topology: 'ring',
      particles: 6,
      goal: 'max',
      objective: () => values.shift(),
    });
    expect([0, 1, 2, 3, 4, 5].map((i) => engine.guide(i))).toEqual([0, 0, 1, 4, 4, 0]);
  });

  it('links by number, round the end, however few there are', () => {
    expect([1, 2, 4].map((size) => linksOf('ring', size))).toEqual([
      [[]],
      [[1], [0]],
      [
        [1, 3],
        [0, 2],
        [1, 3],
        [0, 2],
      ],
    ]);
  });
});

describe('von Neumann', () => {
  it('is mutual and connected, with at most four others, for every size up to 130', () => {
    for (let size = 1; size <= 130; size++) {
      const links = linksOf('von-neumann', size);
      const reached = new Set([0]);
      for (const i of reached) for (const j of links[i]) reached.add(j);
      expect(reached.size).toBe(size);
      expect(
        links.every((others, i) => others.length <= 4 && others.every((j) => links[j].includes(i))),
        `size ${size}`,
      ).toBe(true);
    }
  });

  it.each([
    [3, 3],
    [4, 5],
    [5, 6],
    [5, 8],
    [5, 10],
  ])('is a full torus of %i by %i', (rows, columns) => {
    const links = linksOf('von-neumann', rows * columns);
    expect(links[0]).toEqual([1, columns - 1, columns, (rows - 1) * columns]);
    expect(new Set(links.map(({ length }) => length))).toEqual(new Set([4]));
  });

  it('gives a prime size a short last row, not a ring', () => {
    // 0 1 2 3 / 4 5 6 7 / 8 9 10 11 / 12
    const links = linksOf('von-neumann', 13);
    expect([links[0], links[1], links[12]]).toEqual([
      [1, 3, 4, 12],
      [0, 2, 5, 9],
      [0, 8],
    ]);
  });
});
