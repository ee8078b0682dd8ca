import { expect, it } from 'vitest';
import { row } from '../../../../src/core/math/vectors.ts';
import { start, steps } from '../../../support/engine.ts';
import { arrange, displayOf } from '../../../support/arrange.ts';

/** 500 particles that would otherwise rest at the origin of 20 dimensions. */
const resting = (settings) =>
  arrange(
    { algorithm: 'dissipative', ...settings },
    { x: Array.from({ length: 500 }, () => Array(20).fill(0)) },
  );

it('is basic PSO when both rates are 0', () => {
  const shared = { particles: 20, maxIterations: 50 };
  const basic = start({ ...shared, omega: 0.9, omegaEnd: 0.4, phiP: 2, phiG: 2, vmax: 0.5 });
  const calm = start({ ...shared, algorithm: 'dissipative', positionChaos: 0 });
  expect(steps(calm, 50).state.position).toEqual(steps(basic, 50).state.position);
});

it.each([
  ['position', 'velocity', { positionChaos: 0.04 }, 5],
  ['velocity', 'position', { positionChaos: 0, velocityChaos: 0.04, vmax: 0.2 }, 2],
])('redraws N·D·c coordinates of %s, and no %s or memory', (redrawn, other, settings, reach) => {
  const { state } = steps(resting(settings), 1);
  const values = state[redrawn].filter(Boolean);
  // 400 are expected, with a deviation of 20.
  expect(Math.abs(values.length - 400)).toBeLessThan(80);
  expect(Math.max(...values) / reach).toBeCloseTo(1, 1);
  expect(Math.min(...values) / reach).toBeCloseTo(-1, 1);
  expect([...state[other], ...state.bestPosition].filter(Boolean)).toEqual([]);
});

it('marks just the particles that it disturbed', () => {
  const engine = steps(resting({ positionChaos: 0.02 }), 1);
  const moved = Array.from(
    { length: 500 },
    (_, i) => +row(engine.state.position, i, 20).some(Boolean),
  );
  expect([...displayOf(engine).groups]).toEqual(moved);
});
