import { describe, expect, test } from 'vitest';
import { createSwarm, stability } from '../../src/host/library.ts';
import { constricted, phisOf } from '../../src/lab/byHand/constriction.ts';
import { readLink, writeLink } from '../../src/scene/link/link.ts';
import { particlesOf } from '../lab/support.ts';

const along = (swarm, key) => particlesOf(swarm).map((particle) => particle[key][0]);
const near = (values) => values.map((value) => expect.closeTo(value, 4));

const EXAM = {
  formula: '-x^2 + 5x + 20',
  goal: 'max',
  lower: -10,
  upper: 10,
  startPositions: [[-9.6], [-6], [-2.6], [0.6], [8.3]],
  w: 1,
  c1: 1,
  c2: 1,
  fixedRandom: [0.213, 0.876],
  update: 'sync',
};

describe('given starts and random numbers', () => {
  test('give the iterations of a hand calculation, whatever the seed', () => {
    for (const seed of [1, 2]) {
      const swarm = createSwarm({ ...EXAM, seed });
      expect([swarm.size, swarm.settings.dimensions, swarm.evaluations]).toEqual([5, 1, 5]);
      expect(swarm.best).toEqual({ position: [0.6], value: 22.64 });
      expect(along(swarm.step(), 'position')).toEqual(
        near([-0.6648, -0.2184, 0.2032, 0.6, 1.5548]),
      );
      expect(along(swarm.step(2), 'position')).toEqual(
        near([0.3304, 8.017, 5.8688, 2.3765, -4.5901]),
      );
    }
  });

  test('a list of random numbers goes on across coordinates, particles and iterations', () => {
    // g stays at the origin, so each coordinate keeps 1 − rg of itself.
    const swarm = createSwarm({
      problem: 'sphere',
      startPositions: [
        [0, 0],
        [8, 8],
      ],
      fixedRandom: [0, 0.5, 0, 0.25, 0, 0.75],
      w: 0,
      c1: 0,
      c2: 1,
    });
    expect(swarm.step().particle(1).position).toEqual([2, 4]);
    expect(swarm.step().particle(1).position).toEqual([1, 3]);
  });

  test('a given best is evaluated and kept, even if the position is better', () => {
    const swarm = createSwarm({
      problem: 'sphere',
      startPositions: [[1], [5]],
      startBests: [[3], [2]],
    });
    expect(particlesOf(swarm).map(({ best }) => best)).toEqual([
      { position: [3], value: 9 },
      { position: [2], value: 4 },
    ]);
    expect(swarm.evaluations).toBe(4);
  });

  test('the starts that the seed would draw give the very same run', () => {
    const drawn = createSwarm({ particles: 6 });
    const startPositions = particlesOf(drawn).map(({ position }) => position);
    const given = createSwarm({ startPositions, startVelocity: 'full' });
    expect(particlesOf(given.step(20))).toEqual(particlesOf(drawn.step(20)));
  });

  test('the later of a size and a list settles the number of particles', () => {
    const swarm = createSwarm({ particles: 9 });
    swarm.set({
      startPositions: [
        [1, 2],
        [3, 4],
      ],
    });
    expect(swarm.size).toBe(2);
    swarm.set({ particles: 4 });
    expect([swarm.size, swarm.settings.startPositions]).toEqual([4, null]);
  });

  test.each([
    [{ startPositions: [[1, 2], [3]] }, /all of one length/],
    [{ startPositions: [1, 2] }, /a point for each particle/],
    [{ startPositions: [[1, NaN]] }, /a point for each particle/],
    [{ startPositions: [[1, 9]] }, /9 is not between -5.12 and 5.12/],
    [{ startPositions: [[1, 2]], particles: 3 }, /each particle \(3\)/],
    [
      { startPositions: [[1, 2]], startVelocities: [[1]] },
      /^startVelocities .*each dimension \(2\)/,
    ],
    [{ startPositions: [[1]], problem: 'booth' }, /each dimension \(2\)/],
    [{ startPositions: [[1, 2]], problem: 'tsp' }, /not points in space/],
    [{ startVelocities: [[1, 2]], algorithm: 'bare-bones' }, /no velocity/],
    [{ startBests: [[1, 2]], algorithm: 'mol' }, /no personal bests/],
    [{ fixedRandom: [0.5, 2] }, /from 0 to 1/],
    [{ w: 0.5, omega: 0.6 }, /^w .*another name for omega/],
    [{ c1: 'two' }, /^c1 cannot be "two"/],
  ])('%j is refused', (settings, message) => {
    expect(() => createSwarm(settings)).toThrow(message);
  });

  test('survive a link, which may also be typed by hand', () => {
    const { scene, errors } = readLink({
      hash: 'startPositions=[[1,2],[3,-4]]&start-velocities=0,1;1,0;&fixedRandom=0.2,0.8&W=0.5&c2=1&changes=3:c1:2',
    });
    expect(errors).toEqual([]);
    expect(writeLink(scene)).toBe(
      'v=1&startPositions=1,2;3,-4&startVelocities=0,1;1,0&omega=0.5&phiG=1&fixedRandom=0.2,0.8&changes=3:phiP:2',
    );
  });
});

test('w, c1 and c2 are other names for ω, φp and φg', () => {
  const swarm = createSwarm({ omega: 0.1, c1: 0.2, c2: 0.3 });
  swarm.set({ w: 0.4 });
  expect(swarm.settings).toMatchObject({ omega: 0.4, phiP: 0.2, phiG: 0.3 });
  expect(stability({ w: 1.1, c1: 1, c2: 3 })).toEqual(stability({ omega: 1.1, phiP: 1, phiG: 3 }));
  expect(stability({ w: 1.1 })).not.toEqual(stability());
});

test('a cap and start velocities can be lengths', () => {
  const speeds = (swarm) => particlesOf(swarm).flatMap(({ velocity }) => velocity.map(Math.abs));
  const fastest = Math.max(...speeds(createSwarm({ startSpeed: 0.5, particles: 200 })));
  expect(fastest).toBeGreaterThan(0.49);
  expect(fastest).toBeLessThanOrEqual(0.5);
  expect(Math.max(...speeds(createSwarm({ vmaxLength: 0.3, vmax: 0.001 }).step()))).toBe(0.3);
});

test('φ1 and φ2 give Clerc and Kennedy’s χ, and can be read back', () => {
  expect(constricted(2.05, 2.05).omega).toBeCloseTo(0.72984, 5);
  // 2 / (4 + √12) is 2 − √3.
  const chi = 2 - Math.sqrt(3);
  expect(Object.values(constricted(4, 2))).toEqual(near([chi, 4 * chi, 2 * chi]));
  expect(phisOf(constricted(4, 2))).toEqual(near([4, 2]));
  expect(phisOf({ omega: 0.4, phiP: 2, phiG: 2 })).toBeNull();
});
