import { expect, it } from 'vitest';
import { textbookRule } from '../../../../src/catalogue/algorithms/basic/basic.ts';
import { tunedRule } from '../../../../src/catalogue/algorithms/basic/tunedRule.ts';
import { coefficientsNow } from '../../../../src/catalogue/algorithms/coefficients.ts';
import { Engine } from '../../../../src/core/Engine.ts';
import { partsFor } from '../../../../src/scene/parts.ts';
import { resolveSettings } from '../../../../src/scene/settings/resolve.ts';
import { start, stateOf, steps } from '../../../support/engine.ts';

function runWith(rule, given, attractor) {
  const settings = resolveSettings({ dimensions: 5, phiP: 1.1, maxIterations: 40, ...given });
  const parts = partsFor(settings);
  function rules(swarm) {
    const steer = rule(
      swarm,
      coefficientsNow(swarm, settings),
      settings.randomness === 'per-vector',
    );
    return { steer: (particle) => steer(particle, attractor) };
  }
  return stateOf(
    steps(Engine.start(settings, { ...parts, algorithm: { ...parts.algorithm, rules } }), 40),
  );
}

it.each([
  ['per coordinate', {}],
  ['per vector', { randomness: 'per-vector' }],
  ['on the stochastic star', { topology: 'stochastic-star' }],
  ['per vector on the stochastic star', { topology: 'stochastic-star', randomness: 'per-vector' }],
  ['with falling inertia', { omega: 0.9, omegaEnd: 0.4 }],
  ['on a ring, synchronously', { topology: 'ring', update: 'sync' }],
  ['towards a given point', {}, Float64Array.of(1, 2, 3, -1, -2)],
])('gives the bits of the textbook rule %s', (_, settings, attractor) => {
  expect(runWith(tunedRule, settings, attractor)).toEqual(
    runWith(textbookRule, settings, attractor),
  );
});

it('leaves a watched move to the textbook rule, which alone keeps a trace', () => {
  const trace = [];
  start({ particles: 3, dimensions: 4 }).step({ trace, reached() {} });
  expect(trace.map(Object.keys)).toEqual(
    Array(12).fill(['r_p', 'r_g', 'inertia', 'own', 'social']),
  );
});
