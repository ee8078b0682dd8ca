import { describe, expect, it } from 'vitest';
import { start, steps } from '../../support/engine.ts';

/** A swarm that stands still, at these points of a line. */
function frozenAt(places, settings) {
  const still = { omega: 0, phiP: 0, phiG: 0 };
  const particles = places.length;
  const engine = start({ problem: 'sphere', dimensions: 1, particles, ...still, ...settings });
  places.forEach((x, i) => engine.place(i, [x]));
  return steps(engine, 1);
}

describe('nearest', () => {
  it('hears the m closest, who need not hear it', () => {
    const { network } = frozenAt([50, 0, 3, 1, 7], { topology: 'nearest', nearestCount: 2 });
    expect(network.informants(0)).toEqual([0, 2, 4]);
    expect(network.informants(2)).toEqual([1, 2, 3]);
  });

  it('hears just m where all stand on one point', () => {
    const { network } = frozenAt([1, 1, 1, 1, 1], { topology: 'nearest', nearestCount: 2 });
    expect(network.informants(4)).toEqual([0, 1, 4]);
  });

  it('goes by where the others stood when the iteration began', () => {
    const engine = steps(start({ topology: 'nearest' }), 3);
    const before = Array.from({ length: 30 }, (_, i) => engine.network.informants(i));
    const during = [];
    const reached = (stage, i) => {
      if (stage === 'ready') during.push(engine.network.informants(i));
    };
    engine.step({ trace: [], reached });
    expect(during).toEqual(before);
    expect(before.map((_, i) => engine.network.informants(i))).not.toEqual(before);
  });
});

describe('growing', () => {
  it('begins alone, takes in the nearest first, and ends global', () => {
    const engine = frozenAt([50, 0, 3, 1], { topology: 'growing', maxIterations: 8 });
    const heard = [0, 2, 2, 2].map((count) => steps(engine, count).network.informants(0));
    expect(heard).toEqual([[0], [0, 2], [0, 2, 3], [0, 1, 2, 3]]);
    expect([0, 1, 2, 3].map((i) => engine.guide(i))).toEqual([1, 1, 1, 1]);
  });
});
