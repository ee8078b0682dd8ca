import { expect, test } from 'vitest';
import { nextMove } from '../../support/lookAhead.ts';
import { reachOf } from '../../../src/analysis/reach.ts';
import { asked, positionsOf, stepOf, swarmsOf } from './support.ts';

const movesOf = (step, patch) => swarmsOf(step, 0, patch).map((swarm) => nextMove(swarm, 0));
const isNear = (a, b) => Math.abs(a - b) < 1e-9;

test('a particle at both of its bests takes half of its last step', () => {
  expect(movesOf(stepOf('one-move', 1, 'Half of its last step'))).toHoldAlways(
    ({ velocity, steered }) => velocity[0] !== 0 && steered[0] === velocity[0] / 2,
  );
});

test('from 1, with bests at 3 and 5, it lands at 1 + 4 rp + 8 rg', () => {
  const moves = movesOf(stepOf('one-move', 2, 'At 13'));
  expect(moves[0]).toMatchObject({
    position: [1],
    velocity: [0],
    ownBest: { position: [3] },
    guideBest: { position: [5] },
  });
  expect(moves).toHoldAlways(({ newPosition, trace: [{ r_p, r_g }] }) =>
    isNear(newPosition[0], 1 + 4 * r_p + 8 * r_g),
  );
  expect(reachOf(moves[0], [0, 0], false).map(([x]) => x)).toEqual([1, 13, 13, 1]);
});

test('a move to a worse place stands, and the memory stays', () => {
  const step = stepOf('one-move', 3, 'It stays there, and $p$ stays at 7');
  expect(swarmsOf(step, 1)).toHoldAlways((swarm) => {
    const [[x]] = positionsOf(swarm);
    return x !== 1 && x !== 7 && swarm.personalBest(0).position[0] === 7;
  });
});

test('landings fill a rectangle, or with one number per vector a line', () => {
  const step = stepOf('one-move', 4, 'Anywhere in a rectangle');
  // Each coordinate of the step, as a share of the most that the two pulls could give.
  const sharesOf = ({ steered, position, ownBest, coefficients: { phiP, phiG } }) =>
    steered.map((length, d) => length / ((phiP + phiG) * (ownBest.position[d] - position[d])));
  const free = movesOf(step).map(sharesOf);
  expect(free).toHoldAlways((shares) => shares.every((one) => one >= 0 && one <= 1));
  expect(new Set(free.map((shares) => shares.map(Math.round).join())).size).toBe(4);
  const tied = movesOf(step, asked(step, { randomness: 'per-vector' })).map(sharesOf);
  expect(tied).toHoldAlways(([across, up]) => isNear(across, up));
});
