import { describe, expect, it } from 'vitest';
import { wasCapped, wasDiverted } from '../../src/analysis/nextMove.ts';
import { nextMove } from '../support/lookAhead.ts';
import { reachOf } from '../../src/analysis/reach.ts';
import { engineAt, nextLine, WALK_START } from '../../src/analysis/walkThrough.ts';
import { finish } from '../../src/core/task.ts';
import { row } from '../../src/core/math/vectors.ts';
import { arrange, near } from '../support/arrange.ts';
import { start, stateOf, steps } from '../support/engine.ts';

describe('the next move', () => {
  it.each([
    {},
    { update: 'sync' },
    { topology: 'ring' },
    { randomness: 'per-vector' },
    { vmax: 0.05 },
    { walls: 'reflect' },
    { walls: 'random' },
    { walls: 'fly' },
    { omegaEnd: 0.1, maxIterations: 9 },
    { noise: 1, drift: 0.01, reevaluate: true },
    { goal: 'max' },
  ])('can be checked by hand, and is the one that follows, with %j', (settings) => {
    const engine = start({ particles: 5, ...settings });
    for (let k = 0; k < 8; k++) {
      const before = stateOf(engine);
      const moves = [0, 1, 2, 3, 4].map((i) => nextMove(engine, i));
      expect(stateOf(engine)).toEqual(before);
      const { position, velocity, cost, bestCost } = steps(engine, 1).state;
      moves.forEach((move, i) => {
        const { omega, phiP, phiG } = move.coefficients;
        const byHand = move.position.map(
          (x, d) =>
            omega * move.velocity[d] +
            phiP * move.trace[d].r_p * (move.ownBest.position[d] - x) +
            phiG * move.trace[d].r_g * (move.guideBest.position[d] - x),
        );
        expect(move).toMatchObject({
          position: row(before.state.position, i, 2),
          steered: near(byHand),
          newPosition: row(position, i, 2),
          newVelocity: row(velocity, i, 2),
          newValue: engine.landscape.sign * cost[i],
          improves: bestCost[i] !== engine.landscape.sign * move.ownBest.value,
        });
      });
    }
  });

  it.each([
    ['async', 1],
    ['sync', 3],
  ])('under %s update has the guide as it will be by then', (update, guide) => {
    const engine = arrange(
      { formula: 'x - 100', omega: 1, update },
      { x: [[3], [4]], v: [[-2]], leader: 0 },
    );
    expect(nextMove(engine, 1).guideBest.position).toEqual([guide]);
  });

  it.each([
    [
      { walls: 'clamp' },
      0.5,
      { capped: [0.5], newPosition: [4.5], aimsOutside: false },
      [false, false],
    ],
    [{ vmax: 0.05 }, 3, { capped: [0.5], aim: [4.5], aimsOutside: false }, [true, false]],
    [
      { walls: 'clamp' },
      3,
      { aim: [7], newPosition: [5], newVelocity: [0], aimsOutside: true },
      [false, true],
    ],
    [
      { walls: 'reflect', vmax: 0.3 },
      9,
      { capped: [3], aim: [7], newPosition: [3], newVelocity: [-3] },
      [true, true],
    ],
    [
      { walls: 'fly' },
      3,
      { newPosition: [7], newValue: Infinity, aimsOutside: true },
      [false, false],
    ],
  ])('shows what %j does to a step of %d from 4', (settings, v, expected, flags) => {
    const move = nextMove(arrange({ omega: 1, ...settings }, { x: [[4]], v: [[v]] }), 0);
    expect(move).toMatchObject({ steered: [v], ...expected });
    expect([wasCapped(move), wasDiverted(move)]).toEqual(flags);
  });

  it('is null for a particle that the budget does not reach', () => {
    const engine = start({ maxEvaluations: 33 });
    expect([nextMove(engine, 2)?.particle, nextMove(engine, 3)]).toEqual([2, null]);
    expect(nextMove(steps(engine, 1), 0)).toBeNull();
  });
});

describe('the reach', () => {
  // It coasts to (1, 0). The pulls are at most (2, 2) and (−1, 3).
  const moveWith = (settings) =>
    nextMove(
      arrange(
        { omega: 0.5, phiP: 2, phiG: 1, ...settings },
        {
          x: [
            [0, 0],
            [0, 0],
          ],
          v: [[2, 0]],
          p: [
            [1, 1],
            [-1, 3],
          ],
        },
      ),
      0,
    );

  it('is a box per coordinate, and a parallelogram per vector', () => {
    expect(reachOf(moveWith({}), [0, 1], false)).toEqual([
      [0, 0],
      [3, 0],
      [3, 5],
      [0, 5],
    ]);
    expect(reachOf(moveWith({}), [0, 1], true)).toEqual([
      [1, 0],
      [3, 2],
      [2, 5],
      [0, 3],
    ]);
  });

  it.each(['per-coordinate', 'per-vector'])('holds the aim for any seed, %s', (randomness) => {
    for (let seed = 0; seed < 50; seed++) {
      const move = moveWith({ randomness, seed });
      const corners = reachOf(move, [0, 1], randomness === 'per-vector');
      const sides = corners.map(([x, y], k) => {
        const [toX, toY] = corners[(k + 1) % 4];
        return Math.sign((toX - x) * (move.aim[1] - y) - (toY - y) * (move.aim[0] - x));
      });
      expect(sides).toEqual([1, 1, 1, 1]);
    }
  });

  it('is not claimed for a rule of another form', () => {
    expect(reachOf(nextMove(start({ algorithm: 'bare-bones' }), 0), [0, 1], false)).toEqual([]);
  });
});

describe('the walk-through', () => {
  function walk(engine) {
    const places = [];
    const after = (place) =>
      nextLine(place, place.turn === engine.size - 1, engine.settings.update);
    for (let place = WALK_START; place; place = after(place)) places.push(place);
    return places;
  }

  it.each([
    ['async', 'guide velocity move evaluate remember guide velocity move evaluate remember'],
    ['sync', 'guide velocity move evaluate guide velocity move evaluate remember'],
  ])('lights the lines of %s update in order', (update, lines) => {
    expect(
      walk(start({ particles: 2, update }))
        .map(({ line }) => line)
        .join(' '),
    ).toBe(lines);
  });

  it.each([
    {},
    { update: 'sync' },
    { maxEvaluations: 17 },
    { noise: 1, walls: 'random' },
    { algorithm: 'spso-2011' },
    { algorithm: 'mol' },
    { problem: 'zdt1' },
    { problem: 'tsp' },
  ])('ends in the same state as a step with %j', (settings) => {
    const engine = steps(start({ particles: 5, ...settings }), 2);
    const walked = finish(engineAt(engine, walk(engine).at(-1)));
    expect(stateOf(walked)).toEqual(stateOf(steps(engine, 1)));
  });

  it('moves a particle at its move, and no sooner has it remember than at that line', () => {
    const engine = arrange(
      { formula: 'x - 100', omega: 1 },
      { x: [[3], [4]], v: [[-2]], leader: 0 },
    );
    const seen = ['velocity', 'move', 'evaluate', 'remember'].map((line) => {
      const { position, bestPosition } = finish(engineAt(engine, { turn: 0, line })).state;
      return [...position, bestPosition[0]];
    });
    expect(seen).toEqual([
      [3, 4, 3],
      [1, 4, 3],
      [1, 4, 3],
      [1, 4, 1],
    ]);
  });
});
