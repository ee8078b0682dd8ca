import { expect, it } from 'vitest';
import { nextMove } from '../../../support/lookAhead.ts';
import { start, steps } from '../../../support/engine.ts';
import { arrange, bowl, everyone, mean, memoryOf, recorded, rowsOf } from './support.ts';

const algorithm = 'epso';

it('costs two evaluations a move, and keeps the better rival with its weights', () => {
  const { engine, calls } = recorded({ algorithm });
  const before = structuredClone(memoryOf(engine));
  engine.step();
  expect(calls).toHaveLength(40);
  const cloneWon = everyone(engine).map((i) => bowl(calls[2 * i + 1]) < bowl(calls[2 * i]));
  expect(new Set(cloneWon).size).toBe(2);
  expect(rowsOf(engine, 'position')).toEqual(cloneWon.map((won, i) => calls[2 * i + Number(won)]));
  expect(memoryOf(engine).map((weights, i) => `${weights}` !== `${before[i]}`)).toEqual(cloneWon);
});

it.each([
  [1, 3.5],
  [0, 1.5],
])('has no random factor but the mask: P = %i gives v = %f', (communicationChance, velocity) => {
  const { engine } = recorded({
    algorithm,
    dimensions: 1,
    particles: 2,
    weightMutation: 0,
    communicationChance,
  });
  arrange(engine, { position: [1], velocity: [2], bestPosition: [3, 5], bestCost: [2, 1] });
  memoryOf(engine)[0] = [0.5, 0.25, 0.5, 0];
  expect(nextMove(engine, 0).newVelocity).toEqual([velocity]);
});

it('hears each coordinate with chance P, and blurs g even at the origin', () => {
  const { engine } = recorded(
    { algorithm, dimensions: 1000, particles: 1, communicationChance: 0.2, guideBlur: 0.1 },
    () => 1,
  );
  engine.state.bestPosition.fill(0);
  memoryOf(engine)[0][3] = 0.5;
  const { trace } = nextMove(engine, 0);
  // Four standard errors each. The blur's deviation is 0.5 · 0.1 · 20.
  expect(Math.abs(mean(trace.map(({ B }) => B)) - 0.2)).toBeLessThan(0.051);
  expect(Math.abs(mean(trace.map((note) => note['g*'] ** 2)) - 1)).toBeLessThan(0.18);
});

it('keeps its weights between 0 and 1', () => {
  const weights = memoryOf(steps(start({ algorithm, weightMutation: 1 }), 10)).flat();
  expect([Math.min(...weights), Math.max(...weights)]).toEqual([0, 1]);
});
