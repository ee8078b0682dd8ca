import { variance } from 'd3-array';
import { expect, it } from 'vitest';
import { nextMove } from '../../../support/lookAhead.ts';
import { row } from '../../../../src/core/math/vectors.ts';
import { steps } from '../../../support/engine.ts';
import { arrange } from '../../../support/arrange.ts';

const swarm = (settings) =>
  arrange(
    { algorithm: 'accelerated', ...settings },
    {
      x: [
        [4, -3],
        [0, 1],
      ],
    },
  );

it('closes the gap to g by the share β in each step, without jitter', () => {
  const engine = steps(swarm({ jitter: 0, approach: 0.25 }), 2);
  expect(row(engine.state.position, 0, 2)).toEqual([4 * 0.5625, 1 - 4 * 0.5625]);
});

it('settles to the variance (α L)² / (β (2 − β)) under a steady jitter', () => {
  const engine = swarm({ jitterKept: 1 });
  const sample = Array.from({ length: 8000 }, () => steps(engine, 1).state.position[0]);
  expect(Math.abs(variance(sample) / (4 / 0.75) - 1)).toBeLessThan(0.08);
});

it('decays the jitter before the first move, and again before each later one', () => {
  const engine = swarm({ jitterKept: 0.5 });
  for (const spread of [1, 0.5, 0.25]) {
    const [{ chance, z }] = nextMove(engine, 0).trace;
    expect(chance / z).toBeCloseTo(spread, 12);
    engine.step();
  }
});

it('moves all towards the best as it was when the iteration began', () => {
  // The first to move finds a better point, at x = 2.
  const engine = swarm({ jitter: 0, formula: '-10 x' });
  expect([...steps(engine, 1).state.position]).toEqual([2, -1, 0, 1]);
  expect([...steps(engine, 1).state.position]).toEqual([2, -1, 1, 0]);
});
