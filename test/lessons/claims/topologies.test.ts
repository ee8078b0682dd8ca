import { expect, test } from 'vitest';
import { hopsFromLeader } from '../../../src/analysis/news.ts';
import { asked, diversity, experiment, positionsOf, share, stepOf, swarmsOf } from './support.ts';

test('neighbours on the ring never change, and news has up to 15 links to cross', () => {
  const step = stepOf('topologies', 1, 'The same two, wherever they fly');
  const neighboursOf = ({ network }) =>
    network
      .informants(5)
      .toSorted((a, b) => a - b)
      .join();
  for (const iterations of [0, 20]) {
    expect(swarmsOf(step, iterations)).toHoldAlways(
      (swarm) => neighboursOf(swarm) === '4,5,6' && Math.max(...hopsFromLeader(swarm)) === 15,
    );
  }
});

test('a ring holds several minima, while most of a global swarm crowds round one', () => {
  const step = stepOf('topologies', 2, 'In groups, at several minima');
  const crowdsOf = (swarm) =>
    swarm.landscape
      .optima()
      .map(
        ({ position: [a, b] }) =>
          positionsOf(swarm).filter(([x, y]) => Math.hypot(x - a, y - b) < 1).length,
      );
  const rings = swarmsOf(step, 100);
  const globals = swarmsOf(step, 100, asked(step, { topology: 'global' }));
  expect(rings).toHoldAsARule((swarm) => crowdsOf(swarm).filter((count) => count >= 2).length >= 2);
  expect(globals).toHoldAsARule((swarm) => Math.max(...crowdsOf(swarm)) > swarm.size / 2);
  expect(rings).toHoldAsARule((swarm, k) => diversity(swarm) > diversity(globals[k]));
});

test('on a bowl global comes first, the grid second and the ring last', async () => {
  const { wins } = await experiment(stepOf('topologies', 3, 'Global'));
  expect(wins).toEqual(['0>1', '0>2', '2>1']);
});

test('on Tripod the global swarm succeeds least, and its failures end in the wrong funnels', async () => {
  const {
    wins,
    tolerance,
    summaries: [global, ...others],
  } = await experiment(stepOf('topologies', 4, 'Global'));
  expect(wins).toEqual(expect.arrayContaining(['1>0', '2>0']));
  expect(global.successes).toBeLessThan(Math.min(...others.map(({ successes }) => successes)));
  const failures = global.finals.filter((error) => error > tolerance);
  // The wrong funnels have floors of 1 and 2.
  expect(share(failures, (error) => error >= 1 && error < 2.5)).toBeGreaterThanOrEqual(0.9);
});
