import { deviation, mean } from 'd3-array';
import { expect, it } from 'vitest';
import { nextMove } from '../../../support/lookAhead.ts';
import { steps } from '../../../support/engine.ts';
import { arrange } from '../../../support/arrange.ts';

const p = [
  [1, 4],
  [3, -2],
];
const swarm = (settings = {}, from = [0, 0]) =>
  arrange({ algorithm: 'bare-bones', ...settings }, { x: [from, from], p });
const landings = (engine, d) =>
  Array.from({ length: 4000 }, () => steps(engine, 1).state.position[d]);

it('lands in the same place wherever it stood', () => {
  expect(nextMove(swarm({}, [5, -5]), 0).newPosition).toEqual(nextMove(swarm(), 0).newPosition);
});

it('keeps the leader exactly on its best', () => {
  expect(nextMove(swarm(), 1).newPosition).toEqual(p[1]);
});

it.each([
  [0, 2, 2],
  [1, 1, 6],
])('draws coordinate %i with mean %i and deviation %i', (d, middle, gap) => {
  const sample = landings(swarm(), d);
  // Four standard errors of each.
  expect(Math.abs(mean(sample) - middle) / gap).toBeLessThan(0.064);
  expect(Math.abs(deviation(sample) / gap - 1)).toBeLessThan(0.045);
});

it('copies each coordinate from p half of the time, independently, in the modified form only', () => {
  const engine = swarm({ bareBonesForm: 'modified' });
  const copied = Array.from({ length: 4000 }, () => {
    const { position } = steps(engine, 1).state;
    return p[0].map((own, d) => own === position[d]);
  });
  expect(mean(copied, ([first]) => +first)).toBeCloseTo(0.5, 1);
  expect(mean(copied, ([first, second]) => +(first && second))).toBeCloseTo(0.25, 1);
  expect(landings(swarm(), 0)).not.toContain(p[0][0]);
});

it('shows the Gaussian that it draws from', () => {
  const engine = swarm();
  const [ellipse] = engine.algorithm.moveMarks(nextMove(engine, 0), engine.settings);
  expect(ellipse).toMatchObject({ centre: [2, 1], radii: [2, 6] });
});
