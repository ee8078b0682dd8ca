import { expect, it } from 'vitest';
import { english } from '../../../../src/locales/translator.ts';
import { diversity } from '../../../../src/analysis/diversity.ts';
import { scriptRandom, start, steps } from '../../../support/engine.ts';
import { arrange, displayOf } from '../../../support/arrange.ts';

const algorithm = 'attractive-repulsive';
const signOf = (engine) => engine.state.algorithmMemory.sign;

it('reverses both pulls, but not the inertia, while it repels', () => {
  const swarm = { x: [[0], [4]], v: [[2]], p: [[1], [4]] };
  const stepWith = (sign) => {
    const engine = arrange({ algorithm, omega: 0.5, phiP: 2, phiG: 2 }, swarm);
    engine.state.algorithmMemory.sign = sign;
    scriptRandom(engine, 0.5);
    return steps(engine, 1).state.velocity[0];
  };
  expect([stepWith(1), stepWith(-1)]).toEqual([1 + 1 + 4, 1 - 1 - 4]);
});

it('turns only beyond the thresholds, and keeps its phase between them', () => {
  const engine = arrange({ algorithm, phiP: 0, phiG: 0, repelBelow: 0.1 }, { x: [[0], [0]] });
  // Two particles at ± r in a box 10 wide have a diversity of r/10.
  const signs = [1.1, 0.9, 1.1, 2.4, 2.6, 2.4].map((r) => {
    engine.state.position.set([-r, r]);
    return signOf(steps(engine, 1));
  });
  expect(signs).toEqual([1, -1, -1, -1, 1, 1]);
});

it.each([1, 2, 3])('spreads out again after it has collapsed, and says so (seed %i)', (seed) => {
  const engine = start({ algorithm, problem: 'sphere', seed, maxIterations: 400 });
  while (signOf(engine) > 0 && !engine.finished()) engine.step();
  expect(english(displayOf(engine).caption)).toMatch(/^Repelling/);
  while (signOf(engine) < 0 && !engine.finished()) engine.step();
  expect(diversity(engine)).toBeGreaterThan(0.25);
});

it('refuses thresholds in the wrong order', () => {
  expect(() => start({ algorithm, repelBelow: 0.3 })).toThrow(/at most attractAbove/);
});
