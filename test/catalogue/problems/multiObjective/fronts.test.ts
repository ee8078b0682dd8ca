import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bestPossibleScore } from '../../../../src/analysis/score.ts';
import { createProblem } from '../../../../src/host/library.ts';
import {
  crowdingDistances,
  dominates,
  hypervolume,
  withPoint,
} from '../../../../src/catalogue/problems/multiObjective/front.ts';
import { trueFront } from '../../../../src/catalogue/problems/multiObjective/trueFront.ts';
import { near } from '../../../support/arrange.ts';
import { start } from '../../../support/engine.ts';

const frontOf = (pairs) => pairs.map((values) => ({ position: [], values })).reduce(withPoint, []);
const lattice = fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { maxLength: 25 });

it('dominates where it is nowhere worse and somewhere better', () => {
  expect(
    [
      [2, 2],
      [1, 2],
      [1, 1],
      [0, 2],
      [0, 0],
    ].map((other) => dominates([1, 1], other)),
  ).toEqual([true, true, false, false, false]);
});

it('keeps just the points that no other beats, once each and in order', () => {
  fc.assert(
    fc.property(lattice, (points) => {
      const unbeaten = points.filter(
        ([a, b]) => !points.some(([c, d]) => c <= a && d <= b && c + d < a + b),
      );
      expect(frontOf(points).map(({ values }) => values.join())).toEqual(
        [...new Set(unbeaten.map(String))].toSorted(),
      );
    }),
    { seed: 1 },
  );
});

it('keeps no undefined point', () => {
  expect(
    frontOf([
      [NaN, 0],
      [0, Infinity],
      [-Infinity, 0],
    ]),
  ).toEqual([]);
});

it('measures crowding by the gap between the neighbours, as a share of each range', () => {
  expect(
    crowdingDistances(
      frontOf([
        [0, 80],
        [1, 40],
        [2, 20],
        [4, 0],
      ]),
    ),
  ).toEqual([Infinity, 1.25, 1.25, Infinity]);
});

describe('hypervolume', () => {
  it('is the number of unit squares that some point covers', () => {
    const squares = Array.from({ length: 7 * 8 }, (_, k) => [k % 7, Math.floor(k / 7)]);
    fc.assert(
      fc.property(lattice, (points) => {
        const covered = squares.filter(([x, y]) => points.some(([a, b]) => a <= x && b <= y));
        expect(hypervolume(frontOf(points), [7, 8])).toBe(covered.length);
      }),
      { seed: 1 },
    );
  });

  it('is 0.66141 for 100 perfect points of ZDT1', () => {
    const points = Array.from({ length: 100 }, (_, k) => [k / 99, 1 - Math.sqrt(k / 99)]);
    expect(hypervolume(frontOf(points), [1, 1])).toBeCloseTo(0.66141, 5);
  });

  it.each([
    ['schaffer', 40 / 3],
    ['fonseca-fleming', 0.34212],
    ['zdt1', 2 / 3],
    ['zdt2', 1 / 3],
    ['zdt3', 1.04443],
  ])('of the true front of %s is %d', (problem, area) => {
    expect(bestPossibleScore(start({ problem }).landscape) / area).toBeCloseTo(1, 3);
  });
});

it('finds the five pieces of ZDT3’s front, to within a sample', () => {
  const ends = trueFront(start({ problem: 'zdt3' }).landscape).flatMap(({ values }) => [
    values[0][0],
    values.at(-1)[0],
  ]);
  const published = [
    0, 0.083002, 0.182229, 0.257762, 0.409314, 0.453882, 0.618397, 0.652512, 0.823332, 0.851833,
  ];
  expect(ends).toEqual(published.map((end) => expect.closeTo(end, 2)));
});

it.each([
  { problem: 'kursawe' },
  { problem: 'schaffer', lower: 1 },
  { problem: 'zdt1', lower: -1 },
  { formula: 'x', formula2: 'y' },
])('claims no true front for %j', (settings) => {
  expect(bestPossibleScore(start(settings).landscape)).toBeNull();
});

// From the published definitions, in mpmath with 40 digits.
it.each([
  [{ problem: 'schaffer' }, [3], [9, 1]],
  [{ problem: 'fonseca-fleming' }, [0.3, 0.6, 0.15], [0.228998095074823, 0.931774410049767]],
  [{ problem: 'kursawe' }, [0.3, 0.6, 0.15], [-17.5809750581288, 2.4889141350081]],
  [{ problem: 'zdt1' }, [0.3, 0.6, 0.15], [0.3, 3.22935607626104]],
  [{ problem: 'zdt2' }, [0.3, 0.6, 0.15], [0.3, 4.35442857142857]],
  [{ problem: 'zdt3' }, [0.33, 0.6, 0.15], [0.33, 3.44041412407394]],
  [{ formula: 'x1^2', formula2: 'x1 - x3' }, [3, 0, 1], [9, 2]],
])('evaluates both objectives of %j', (settings, position, values) => {
  expect(createProblem({ ...settings, dimensions: position.length }).values(position)).toEqual(
    near(values),
  );
});
