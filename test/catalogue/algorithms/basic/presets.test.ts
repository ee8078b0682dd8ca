// Each preset's line is a promise about the usual run, so it must hold for nine seeds in ten.

import { mean } from 'd3-array';
import { expect, it } from 'vitest';
import { presets } from '../../../../src/catalogue/algorithms/presets.ts';
import { diversity, restlessness } from '../../../../src/analysis/diversity.ts';
import { statusOf } from '../../../../src/analysis/status.ts';
import { start, steps } from '../../../support/engine.ts';

const AS_A_RULE = 0.9;
const swarmsOf = (id, iterations, more = {}) =>
  Array.from({ length: 40 }, (_, seed) =>
    steps(
      start({
        ...presets.find((preset) => preset.id === id).settings,
        maxIterations: 500,
        ...more,
        seed,
      }),
      iterations,
    ),
  );
const share = (swarms, holds) => mean(swarms, (swarm, k) => Number(holds(swarm, k)));

it('constriction explores, then settles', () => {
  expect(share(swarmsOf('constriction', 5), (swarm) => statusOf(swarm).phase === 'exploring')).toBe(
    1,
  );
  expect(
    share(swarmsOf('constriction', 500), (swarm) => restlessness(swarm) < 1e-6),
  ).toBeGreaterThan(AS_A_RULE);
});

it('the 1995 original never settles, even in a bowl, and its cap keeps it from exploding', () => {
  const roams = (swarm) => restlessness(swarm) > 0.05 && restlessness(swarm) < 0.5;
  expect(share(swarmsOf('original', 500, { problem: 'sphere' }), roams)).toBe(1);
});

it('falling inertia searches more widely than constriction at first, and finely at last', () => {
  const usual = swarmsOf('constriction', 100);
  expect(
    share(
      swarmsOf('falling-inertia', 100),
      (swarm, k) => restlessness(swarm) > restlessness(usual[k]),
    ),
  ).toBeGreaterThan(AS_A_RULE);
  expect(
    share(swarmsOf('falling-inertia', 500), (swarm) => restlessness(swarm) < 1e-6),
  ).toBeGreaterThan(AS_A_RULE);
});

it('own best only leaves the particles at rest and apart', () => {
  const isScattered = (swarm) => restlessness(swarm) < 1e-6 && diversity(swarm) > 0.1;
  expect(share(swarmsOf('own-best-only', 300), isScattered)).toBeGreaterThan(AS_A_RULE);
});

it('social only gathers sooner than constriction, and is trapped more often', () => {
  const usual = swarmsOf('constriction', 40);
  expect(
    share(swarmsOf('social-only', 40), (swarm, k) => diversity(swarm) < diversity(usual[k])),
  ).toBeGreaterThan(AS_A_RULE);
  const [trapped, usuallyTrapped] = ['social-only', 'constriction'].map((id) =>
    share(swarmsOf(id, 200, { dimensions: 3 }), (swarm) => swarm.best().value > 0.9),
  );
  expect(trapped).toBeGreaterThan(usuallyTrapped);
});

it('the 2007 standard is 50 on a ring, some of which fly outside unevaluated', () => {
  const isStandard = ({ size, network, state }) =>
    size === 50 && network.informants(0).join() === '0,1,49' && state.evaluations < 50 * 11;
  expect(share(swarmsOf('bratton-kennedy', 10), isStandard)).toBe(1);
});

it('explosive swings keep growing', () => {
  const earlier = swarmsOf('explosive', 50);
  const hasGrown = (swarm, k) =>
    statusOf(swarm).phase === 'diverged' && diversity(swarm) > 10 * diversity(earlier[k]);
  expect(share(swarmsOf('explosive', 100), hasGrown)).toBe(1);
});
