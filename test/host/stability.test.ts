import { expect, it } from 'vitest';
import { stabilityOf } from '../../src/analysis/stability.ts';
import { resultOf } from '../../src/core/settings/result.ts';
import { createSwarm } from '../../src/host/library.ts';
import { stability } from '../../src/host/library/stability.ts';

it('takes what is left out from the defaults of a swarm', () => {
  const steps = Array.from({ length: 160 }, (_, k) => k / 20 - 1.5);
  for (const key of ['omega', 'phiP', 'phiG']) {
    for (const value of [undefined, ...steps]) {
      const given = { [key]: value };
      expect(stability(given)).toEqual(stabilityOf(createSwarm(given).settings));
    }
  }
});

it.each([{ omega: NaN }, { phiP: '2' }, { phiG: null }, { omega: Infinity, phiG: [] }])(
  'refuses %j as a swarm does',
  (given) => {
    const { error } = resultOf(() => stability(given));
    expect(error.code).toBe('expected-number');
    expect(error).toEqual(resultOf(() => createSwarm(given)).error);
  },
);
