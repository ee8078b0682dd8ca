import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { start, steps } from '../../support/engine.ts';

const STILL = { omega: 0, phiP: 0, phiG: 0 };
const countsOf = ({ state }) => state.topologyMemory.map((joined) => new Set(joined).size);

it('links just those who share a club, and changes one membership at a time', () => {
  const engine = start({ topology: 'clubs', particles: 12 });
  expect(countsOf(engine)).toEqual(Array(12).fill(10));
  for (let k = 0; k < 40; k++) {
    const before = countsOf(engine);
    const clubs = steps(engine, 1).state.topologyMemory;
    countsOf(engine).forEach((count, i) => {
      expect(Math.abs(count - before[i])).toBeLessThanOrEqual(1);
      const mates = range(12).filter((j) => clubs[j].some((club) => clubs[i].includes(club)));
      expect(engine.network.informants(i)).toEqual(mates);
    });
  }
});

it('takes a lasting leader down to 5 clubs and a lasting laggard up to 33', () => {
  const engine = steps(start({ topology: 'clubs', ...STILL }), 40);
  const { bestCost, leader } = engine.state;
  const laggard = bestCost.indexOf(Math.max(...bestCost));
  expect([countsOf(engine)[leader], countsOf(engine)[laggard]]).toEqual([5, 33]);
});

it('brings a former leader back by one club in every second iteration', () => {
  const engine = steps(start({ topology: 'clubs', usualClubs: 60, ...STILL }), 30);
  const { leader } = engine.state;
  engine.place((leader + 1) % 30, [0, 0]);
  expect(range(5).map(() => countsOf(steps(engine, 1))[leader])).toEqual([30, 31, 31, 32, 32]);
});
