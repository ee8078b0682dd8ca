import { expect, it } from 'vitest';
import { nextMove } from '../../../support/lookAhead.ts';
import { start, steps } from '../../../support/engine.ts';
import { arrange, displayOf, near } from '../../../support/arrange.ts';

const STILL = { algorithm: 'regrouping', omega: 0, phiP: 0, phiG: 0, regroupRadius: 0.1 };
const groupingOf = (engine) => engine.state.algorithmMemory;
/** The leader is at (1, 1), and the others are this far from it. The box's diagonal is √200. */
const gathered = (across, up, settings = {}) =>
  arrange(
    { ...STILL, ...settings },
    {
      x: [
        [1 + across, 1],
        [1, 1 - up],
        [1, 1],
      ],
    },
  );

it('regroups only when every particle is within ε diagonals of g', () => {
  expect(groupingOf(steps(gathered(1.42, 0), 1)).regroupings).toBe(0);
  expect(groupingOf(steps(gathered(1.41, 0), 1)).regroupings).toBe(1);
});

it('makes each width 1.2/ε times the furthest deviation, at most the box’s, and shows that box', () => {
  const engine = steps(gathered(0.25, 1), 1);
  expect([...groupingOf(engine).widths]).toEqual(near([3, 10]));
  const [{ from, to }] = displayOf(engine).marks;
  expect([...from, ...to]).toEqual(near([-0.5, -4, 2.5, 6]));
});

it('scatters all over the new region, keeps g, and erases the other memories', () => {
  const x = Array.from({ length: 200 }, (_, i) => (i ? [1, 1] : [1.25, 1.125]));
  const engine = steps(arrange(STILL, { x }), 1);
  const { position, velocity, bestPosition, evaluations } = engine.state;
  [3, 1.5].forEach((width, d) => {
    const furthest = (table, from) =>
      Math.max(...table.filter((_, k) => k % 2 === d).map((at) => Math.abs(at - from)));
    for (const reach of [furthest(position, 1), furthest(velocity, 0)]) {
      expect(reach).toBeLessThanOrEqual(width / 2);
      expect(reach).toBeGreaterThan(0.45 * width);
    }
  });
  expect(engine.personalBest(engine.guide(0))).toEqual({ position: [1, 1], value: -2 });
  expect(bestPosition.slice(0, -2)).toEqual(position.slice(0, -2));
  expect(evaluations).toBe(3 * 200);
});

it('measures the cap and the next trigger against the new region', () => {
  const engine = steps(gathered(0.25, 0.25, { omega: 1 }), 1);
  engine.state.velocity.fill(0).set([100, -100]);
  expect(nextMove(engine, 0).capped).toEqual(near([1.5, -1.5]));
  // Within 0.1 of the box's diagonal, but not of the region's.
  engine.state.velocity.fill(0);
  engine.state.position.set([1.5, 1, 1, 1, 1, 1]);
  expect(groupingOf(steps(engine, 1)).regroupings).toBe(1);
});

it('regroups when a region has had its share of evaluations', () => {
  const engine = gathered(4, 4, { regroupEvaluations: 12 });
  expect([2, 1].map((count) => groupingOf(steps(engine, count)).regroupings)).toEqual([0, 1]);
});

it.each([1, 2, 3])('leaves a hollow that traps basic PSO (seed %i)', (seed) => {
  const trapped = { particles: 8, startLower: 3.8, startUpper: 4.2, startVelocity: 'zero', seed };
  expect(steps(start(trapped), 1000).best().value).toBeGreaterThan(31);
  expect(steps(start({ ...trapped, algorithm: 'regrouping' }), 1000).best().value).toBeLessThan(5);
});
