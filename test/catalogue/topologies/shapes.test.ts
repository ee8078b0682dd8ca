import { describe, expect, it } from 'vitest';
import { hopsFromLeader } from '../../../src/analysis/news.ts';
import { start, stateOf, steps } from '../../support/engine.ts';

describe('wide ring', () => {
  it('hears k on either side, round the ends', () => {
    const { network } = start({ topology: 'ring-k', ringRadius: 2, particles: 10 });
    expect(network.informants(0)).toEqual([0, 1, 2, 8, 9]);
    expect(network.informants(5)).toEqual([3, 4, 5, 6, 7]);
  });

  it.each([
    [1, 'ring'],
    [15, 'global'],
    [100, 'global'],
  ])('with radius %i runs as the %s topology', (ringRadius, topology) => {
    const wide = steps(start({ topology: 'ring-k', ringRadius }), 20);
    expect(stateOf(wide)).toEqual(stateOf(steps(start({ topology }), 20)));
  });
});

describe('wheel', () => {
  it('passes all news through the hub', () => {
    const engine = start({ topology: 'wheel', particles: 5 });
    expect(engine.network.informants(0)).toEqual([0, 1, 2, 3, 4]);
    expect(engine.network.informants(3)).toEqual([0, 3]);
    engine.place(3, [0, 0]);
    expect(hopsFromLeader(engine)).toEqual([1, 2, 2, 0, 2]);
  });
});
