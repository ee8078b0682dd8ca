import { describe, expect, it } from 'vitest';
import { Engine } from '../../../src/core/Engine.ts';
import { topologies, topologyById } from '../../../src/catalogue/topologies/list.ts';
import { start, stateOf, steps } from '../../support/engine.ts';

describe.each(topologies.map(({ id }) => id))('%s', (topology) => {
  it.each([1, 2, 3, 7, 13, 30, 50])(
    'gives each of %i particles itself, no repeats, and the best as guide',
    (particles) => {
      const engine = start({ topology, particles, maxIterations: 30 });
      for (let iteration = 0; iteration < 30; iteration += 6, steps(engine, 6)) {
        const { bestCost } = engine.state;
        for (let i = 0; i < particles; i++) {
          const informants = engine.network.informants(i);
          expect(informants).toContain(i);
          expect(informants).toEqual(
            [...new Set(informants)]
              .filter((j) => j >= 0 && j < particles)
              .toSorted((a, b) => a - b),
          );
          expect(informants).toContain(engine.guide(i));
          expect(bestCost[engine.guide(i)]).toBe(Math.min(...informants.map((j) => bestCost[j])));
        }
      }
    },
  );

  it('is not altered by being asked, and survives saving', () => {
    const settings = { topology, maxIterations: 50 };
    let asked = start(settings);
    for (let k = 0; k < 50; k++) {
      asked.network.informants(k % 30);
      asked.guide(k % 30);
      asked = steps(Engine.restore(asked.save()), 1);
    }
    expect(stateOf(asked)).toEqual(stateOf(steps(start(settings), 50)));
  });

  it('starts from the same positions as any other', () => {
    expect(start({ topology }).state.position).toEqual(start().state.position);
  });

  it('can take over a running swarm, which then solves a bowl', () => {
    const engine = steps(start({ problem: 'sphere', shift: 20, maxIterations: 200 }), 3);
    const { position } = stateOf(engine).state;
    engine.retune({ ...engine.settings, topology }, topologyById(topology));
    expect(engine.state.position).toEqual(position);
    expect(steps(engine, 197).best().value).toBeLessThan(1e-4);
  });
});
