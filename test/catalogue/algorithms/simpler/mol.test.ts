import { expect, it } from 'vitest';
import { moveAtTurn } from '../../../support/lookAhead.ts';
import { row } from '../../../../src/core/math/vectors.ts';
import { scriptRandom, start } from '../../../support/engine.ts';
import { arrange } from '../../../support/arrange.ts';

it('follows the rule with one random number, and ignores its own best', () => {
  const engine = arrange(
    { algorithm: 'mol', omega: -0.5, phiG: 3 },
    {
      x: [
        [1, 1],
        [3, 0],
      ],
      v: [[2, 4]],
      p: [
        [-4, 5],
        [3, 0],
      ],
    },
  );
  // Two numbers pick the turns; then come rp, which counts for nothing, and rg.
  scriptRandom(engine, 0, 0, 0.9, 0.25);
  engine.step({ trace: [], reached: (stage) => stage === 'evaluated' });
  expect(row(engine.state.velocity, 0, 2)).toEqual([-1 + 1.5, -2 - 0.75]);
});

it('pulls along the line from x to g', () => {
  const engine = start({ algorithm: 'mol' });
  for (let k = 0; k < 10; k++, engine.step()) {
    const { position: x, velocity: v, steered, guideBest } = moveAtTurn(engine, 3);
    const pull = steered.map((step, d) => step + 0.3328 * v[d]);
    const [across, up] = guideBest.position.map((g, d) => g - x[d]);
    expect(pull[0] * up).toBeCloseTo(pull[1] * across, 9);
  }
});

it('picks turns with replacement, so that about 1/e of the particles get none', () => {
  const turns = [];
  const reached = (stage, particle) => void (stage === 'ready' && turns.push(particle));
  start({ algorithm: 'mol', particles: 4000 }).step({ trace: [], reached });
  expect(turns).toHaveLength(4000);
  expect(Math.abs(1 - new Set(turns).size / 4000 - 1 / Math.E)).toBeLessThan(0.02);
});

it('caps the velocity at the box’s width, and keeps it at the wall', () => {
  const engine = arrange({ algorithm: 'mol', omega: 1, walls: undefined }, { x: [[4]], v: [[25]] });
  expect(moveAtTurn(engine, 0)).toMatchObject({ newPosition: [5], newVelocity: [10] });
});

it('tells the stability map that it has no pull to an own best', () => {
  const engine = start({ algorithm: 'mol', dimensions: 10 });
  expect(moveAtTurn(engine, 0).coefficients).toEqual({ omega: -0.27, phiP: 0, phiG: 2.9708 });
});
