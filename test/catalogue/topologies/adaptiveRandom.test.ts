import { mean, range } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { start, steps } from '../../support/engine.ts';

const topology = 'adaptive-random';
const linksOf = ({ network, size }) => range(size).map((i) => network.informants(i));

/** On a flat landscape the links are drawn afresh in every iteration. */
function manyDrawings(linkDrawing) {
  const engine = start({ topology, linkDrawing, formula: '3', particles: 40 });
  return range(300).map(() => linksOf(steps(engine, 1)));
}

const mostTold = (links) =>
  Math.max(...links.map((_, i) => links.filter((heard) => heard.includes(i)).length - 1));

describe.each(['picks', 'pairs'])('drawn by %s', (linkDrawing) => {
  it('gives each 39 · (1 − (39/40)³) = 2.852 other informants on average', () => {
    const others = manyDrawings(linkDrawing).flatMap((links) => links.map((l) => l.length - 1));
    // The standard error is 0.015 at most.
    expect(mean(others)).toBeCloseTo(2.852, 1);
  });

  it('keeps its links just when the best has improved', () => {
    const engine = start({ topology, linkDrawing });
    const outcomes = range(40).map(() => {
      const [links, best] = [String(linksOf(engine)), engine.best().value];
      engine.step();
      const hasImproved = engine.best().value < best;
      expect(String(linksOf(engine)) === links).toBe(hasImproved);
      return hasImproved;
    });
    expect(new Set(outcomes).size).toBe(2);
  });
});

it('limits how many a particle tells only when it picks', () => {
  expect(Math.max(...manyDrawings('picks').map(mostTold))).toBe(3);
  expect(Math.max(...manyDrawings('pairs').map(mostTold))).toBeGreaterThan(3);
});

it('settles ties as the 2006 and the 2011 programs do', () => {
  const [picks, pairs] = ['picks', 'pairs'].map((linkDrawing) =>
    start({ topology, linkDrawing, formula: '3' }),
  );
  expect(range(30).map((i) => picks.guide(i))).toEqual(range(30));
  expect(range(30).map((i) => pairs.guide(i))).toEqual(linksOf(pairs).map((heard) => heard[0]));
});
