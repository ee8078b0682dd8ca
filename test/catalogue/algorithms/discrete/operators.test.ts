import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as sets from '../../../../src/catalogue/algorithms/discrete/shared/edgeSets.ts';
import * as swaps from '../../../../src/catalogue/algorithms/discrete/shared/swaps.ts';
import {
  atlasOf,
  edgeDifference,
  edgeKey,
  edgesOf,
} from '../../../../src/catalogue/problems/tours/cities.ts';
import { row } from '../../../../src/core/math/vectors.ts';
import { start } from '../../../support/engine.ts';

const COUNT = 8;
const CITIES = Array.from({ length: COUNT }, (_, city) => city);
const tour = fc.shuffledSubarray(CITIES, { minLength: COUNT });
const city = fc.nat(COUNT - 1);
const twoCities = fc.shuffledSubarray(CITIES, { minLength: 2, maxLength: 2 });
const always = (...parts) => fc.assert(fc.property(...parts), { seed: 1 });

describe('swaps', () => {
  const { difference, moved, scaled, sum } = swaps;
  const velocity = fc.array(twoCities, { maxLength: 12 });

  it('give a + (b − a) = b in fewer swaps than cities, and a − a = nothing', () => {
    always(tour, tour, (a, b) => {
      expect(moved(a, difference(b, a))).toEqual(b);
      expect(difference(b, a).length).toBeLessThan(COUNT);
      expect(difference(a, a)).toEqual([]);
    });
  });

  it('give (x + v) + w = x + (v ⊕ w), and x + (v ⊕ −v) = x', () => {
    always(tour, velocity, velocity, (x, v, w) => {
      expect(moved(x, sum(v, w))).toEqual(moved(moved(x, v), w));
      expect(moved(x, sum(v, scaled(-1, v)))).toEqual(x);
    });
  });

  it('exchange cities, not places, so their order matters', () => {
    const [v, w] = [[[0, 1]], [[1, 2]]];
    expect([sum(v, w), sum(w, v)].map((list) => moved([2, 0, 1], list))).toEqual([
      [1, 2, 0],
      [0, 1, 2],
    ]);
  });

  it('scale by cutting short, and by repeating above 1', () => {
    always(velocity, fc.nat(8), (v, eighths) => {
      const part = v.slice(0, (eighths * v.length) >> 3);
      expect(scaled(eighths / 8, v)).toEqual(part);
      expect(scaled(2 + eighths / 8, v)).toEqual([...v, ...v, ...part]);
    });
  });
});

describe('sets of edges', () => {
  const { certain, moved, scaled, sum } = sets;
  const atlas = atlasOf({ metric: 'plane', places: CITIES.map((k) => [k * k, 0]) });
  const share = fc.integer({ min: 1, max: 16 }).map((sixteenths) => sixteenths / 16);
  const velocity = fc
    .uniqueArray(
      fc.tuple(
        twoCities.map(([a, b]) => edgeKey(a, b)),
        share,
      ),
      { selector: ([edge]) => edge },
    )
    .map((list) => ({ edges: list.map(([edge]) => edge), possibilities: list.map(([, p]) => p) }));
  const asMap = ({ edges, possibilities }) =>
    new Map(edges.map((edge, k) => [edge, possibilities[k]]));
  const cycleOf = (order) => new Set(edgesOf(order));

  it('subtract as sets, wherever a tour starts and whichever way it runs', () => {
    always(tour, tour, city, (p, x, turn) => {
      const expected = new Set(edgesOf(p).filter((edge) => !cycleOf(x).has(edge)));
      const turned = (order) => [...order.slice(turn), ...order.slice(0, turn)].toReversed();
      for (const [a, b] of [
        [p, x],
        [turned(p), x],
        [p, turned(x)],
      ])
        expect(new Set(edgeDifference(a, b))).toEqual(expected);
    });
  });

  it('add by the largest possibility of each edge, in either order', () => {
    always(velocity, velocity, (v, w) => {
      const largest = [...v.edges, ...w.edges].map((edge) => [
        edge,
        Math.max(asMap(v).get(edge) ?? 0, asMap(w).get(edge) ?? 0),
      ]);
      expect([sum(v, w), sum(w, v, v)].map(asMap)).toEqual([new Map(largest), new Map(largest)]);
    });
  });

  it('scale within 0 and 1', () => {
    const v = { edges: [1, 2], possibilities: [0.25, 0.75] };
    expect([2, 0.5, -1].map((factor) => scaled(() => factor, v).possibilities)).toEqual([
      [0.5, 1],
      [0.125, 0.375],
      [0, 0],
    ]);
  });

  it('always move to a tour', () => {
    always(tour, velocity, share, city, (x, v, alpha, first) => {
      expect(moved(x, v, alpha, first, atlas).toSorted()).toEqual(CITIES);
    });
  });

  it('keep the cycle if no edge reaches α, and take on another whose edges all do', () => {
    always(tour, tour, city, (x, p, first) => {
      const halfSure = scaled(() => 0.5, certain(edgesOf(p)));
      expect(cycleOf(moved(x, sum(), 0, first, atlas))).toEqual(cycleOf(x));
      expect(cycleOf(moved(x, halfSure, 0.6, first, atlas))).toEqual(cycleOf(x));
      expect(cycleOf(moved(x, halfSure, 0.5, first, atlas))).toEqual(cycleOf(p));
    });
  });

  it('go by a wanted edge, else by the old tour, else to the nearest city', () => {
    // 0–3 is wanted. The old tour leads on to 2 and 1 and ends there, and 4 is then the nearest.
    expect(moved(CITIES, certain([edgeKey(0, 3)]), 1, 0, atlas)).toEqual([0, 3, 2, 1, 4, 5, 6, 7]);
  });
});

describe.each(['swap', 'set-based'])('%s PSO', (algorithm) => {
  it.each([{}, { omega: -2, phiP: 10, phiG: -1 }, { data: 'x,y\n' + '1,1\n'.repeat(COUNT) }])(
    'only ever holds tours with %j',
    (settings) => {
      const engine = start({
        algorithm,
        problem: 'tsp',
        dimensions: COUNT,
        particles: 6,
        maxIterations: 30,
        ...settings,
      });
      for (; !engine.finished(); engine.step()) {
        for (let i = 0; i < 6; i++)
          expect(row(engine.state.position, i, COUNT).toSorted()).toEqual(CITIES);
      }
    },
  );
});
