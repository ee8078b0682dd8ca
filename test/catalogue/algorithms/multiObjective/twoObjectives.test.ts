import { mean, median } from 'd3-array';
import { describe, expect, it } from 'vitest';
import {
  drawLeader,
  gridCells,
} from '../../../../src/catalogue/algorithms/multiObjective/mopso.ts';
import { constriction } from '../../../../src/catalogue/algorithms/multiObjective/smpso.ts';
import { movesOf } from '../../../support/lookAhead.ts';
import { scoreOf } from '../../../../src/analysis/score.ts';
import { row } from '../../../../src/core/math/vectors.ts';
import { displayOf } from '../../../support/arrange.ts';
import { start, steps } from '../../../support/engine.ts';

function valuesAt({ landscape }, position) {
  landscape.valueAt(position);
  return [...landscape.values];
}
const isAsGood = (a, b) => a[0] <= b[0] && a[1] <= b[1];
const ownValues = (engine, i) => valuesAt(engine, engine.personalBest(i).position);

describe.each(['smpso', 'mopso', 'vepso'])('%s', (algorithm) => {
  it.each([
    { problem: 'kursawe' },
    { problem: 'zdt3', dimensions: 4 },
    { problem: 'schaffer', walls: 'fly' },
    { formula: 'sqrt(x) + y^2', formula2: 'log(y) - x' },
    { formula: 'floor(x)', formula2: '-floor(x)' },
    { formula: '1', formula2: '2' },
  ])('never archives a dominated, repeated or untrue point of %j', (settings) => {
    const engine = start({
      algorithm,
      particles: 20,
      archiveSize: 8,
      maxIterations: 30,
      ...settings,
    });
    for (; !engine.finished(); engine.step()) {
      const { archive } = engine.state;
      expect(archive.length).toSatisfy((length) => length >= 1 && length <= 8);
      expect(
        archive.filter((a) => archive.some((b) => b !== a && isAsGood(b.values, a.values))),
      ).toEqual([]);
      expect(archive.map(({ position }) => valuesAt(engine, position))).toEqual(
        archive.map(({ values }) => values),
      );
    }
  });

  it('carries on where nothing is defined', () => {
    const { state } = steps(start({ algorithm, formula: 'x', formula2: 'sqrt(-1 - x^2)' }), 10);
    expect([state.archive, state.position.every(Number.isFinite)]).toEqual([[], true]);
  });

  it('steers by the memory that it judges by, also after a placement', () => {
    const engine = start({ algorithm, problem: 'schaffer' });
    engine.place(1, [0]);
    expect(engine.personalBest(1).position).toEqual(engine.state.algorithmMemory.bests[1].position);
  });
});

describe('SMPSO', () => {
  it('reaches a median hypervolume above 0.655 on ZDT1 in 30 dimensions', () => {
    const settings = { algorithm: 'smpso', problem: 'zdt1', dimensions: 30, particles: 100 };
    const scores = [1, 2, 3, 4, 5].map((seed) => scoreOf(steps(start({ ...settings, seed }), 250)));
    expect(median(scores)).toBeGreaterThan(0.655);
    expect(Math.max(...scores)).toBeLessThan(2 / 3);
  });

  it('has χ = 1 up to 4, and negative beyond', () => {
    expect([3, 4, 4.1].map(constriction)).toEqual([1, 1, expect.closeTo(-0.729844, 6)]);
  });

  it('mutates every sixth particle and no other', () => {
    const engine = start({ algorithm: 'smpso', problem: 'zdt1', particles: 13, walls: 'none' });
    const mutated = new Set();
    for (let k = 0; k < 15; k++, engine.step()) {
      for (const { particle, aim, newPosition } of movesOf(engine, () => true, 13))
        if (aim.join() !== newPosition.join()) mutated.add(particle);
    }
    expect(mutated).toEqual(new Set([0, 6, 12]));
  });
});

describe('MOPSO', () => {
  it('chooses cells of 1 and 4 points 80% and 20% of the time', () => {
    const engine = start();
    const leaders = Array.from({ length: 20_000 }, () => drawLeader(engine, [[0], [1, 2, 3, 4]]));
    // 0.012 is four standard errors.
    [0.8, 0.05, 0.05, 0.05, 0.05].forEach((chance, member) => {
      expect(Math.abs(mean(leaders, (leader) => Number(leader === member)) - chance)).toBeLessThan(
        0.012,
      );
    });
  });

  it('puts the maximum in the last cell, and copes with a range of 0', () => {
    const cellsOf = (pairs) => gridCells(pairs.map((values) => ({ values })));
    expect(
      cellsOf([
        [0, 30],
        [0.5, 29.5],
        [15, 15],
        [29.5, 0.5],
        [30, 0],
      ]),
    ).toEqual([[0, 1], [2], [3, 4]]);
    expect(cellsOf([[1, 1]])).toEqual([[0]]);
  });

  it('remembers a dominating place always, a dominated one never, and any other half the time', () => {
    const engine = start({ algorithm: 'mopso', problem: 'kursawe', particles: 300 });
    const kept = { better: [], worse: [], neither: [] };
    for (let k = 0; k < 10; k++) {
      const old = Array.from({ length: 300 }, (_, i) => ownValues(engine, i));
      engine.step();
      old.forEach((own, i) => {
        const now = row(engine.state.values, i, 2);
        kept[isAsGood(now, own) ? 'better' : isAsGood(own, now) ? 'worse' : 'neither'].push(
          Number(ownValues(engine, i).join() === now.join()),
        );
      });
    }
    expect([mean(kept.better), mean(kept.worse)]).toEqual([1, 0]);
    expect(Math.abs(mean(kept.neither) - 0.5)).toBeLessThan(2 / Math.sqrt(kept.neither.length));
  });
});

it('VEPSO has each swarm judge by its own objective and follow the other’s best', () => {
  const engine = start({ algorithm: 'vepso', problem: 'kursawe', particles: 10 });
  const lowest = [Infinity, Infinity];
  for (let k = 0; k < 20; k++, engine.step()) {
    const { groups } = displayOf(engine);
    groups.forEach(
      (group, i) => (lowest[group] = Math.min(lowest[group], engine.state.values[2 * i + group])),
    );
    const followed = movesOf(engine, () => true, 10).map(
      ({ trace }, i) =>
        valuesAt(
          engine,
          trace.map(({ l }) => l),
        )[1 - groups[i]],
    );
    expect(followed).toEqual(groups.map((group) => lowest[1 - group]));
  }
});
