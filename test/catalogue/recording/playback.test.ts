import { expect, test } from 'vitest';
import { createSwarm } from '../../../src/host/library.ts';

// The second particle leaves Sphere's box, and is then lost.
const data = `iteration,particle,x,y
1,1,1,2
1,2,3,4
2,1,0.5,-1
2,2,300,-4
3,1,2,2
3,2,nan,inf
`;
const positionsOf = (swarm) => [0, 1].map((i) => swarm.particle(i).position);

test('positions play as recorded, outside the box too, and then the run is finished', () => {
  const swarm = createSwarm({ algorithm: 'recorded', data, problem: 'sphere' });
  expect([swarm.size, ...positionsOf(swarm).flat()]).toEqual([2, 1, 2, 3, 4]);
  swarm.step();
  expect(positionsOf(swarm).flat()).toEqual([0.5, -1, 300, -4]);
  swarm.run();
  expect([swarm.iteration, ...positionsOf(swarm).flat()]).toEqual([2, 2, 2, 300, -4]);
  expect(swarm.best).toEqual({ position: [0.5, -1], value: 1.25 });
});

test.each([
  [{ problem: 'booth' }, 0.5],
  [{ formula: 'x + y' }, 0.5],
  [{ lower: 0, upper: 1 }, 0.5],
  [{ goal: 'max' }, 300],
])('%j keeps the recording', (patch, bestX) => {
  const swarm = createSwarm({ algorithm: 'recorded', data, problem: 'sphere' });
  swarm.set(patch);
  swarm.run();
  expect(positionsOf(swarm).flat()).toEqual([2, 2, 300, -4]);
  // Booth's function is 5 at (1, 2), 2 at (2, 2) and 97.25 at (0.5, −1).
  expect(swarm.best.position[0]).toBe(patch.problem ? 2 : bestX);
});

test('another algorithm puts the recording away', () => {
  const swarm = createSwarm({ algorithm: 'recorded', data, problem: 'sphere' });
  swarm.set({ algorithm: 'basic' });
  expect(swarm.settings).toMatchObject({ data: null, particles: 30, maxIterations: null });
});

test.each([
  [{ data: undefined }, 'it must be given with its table'],
  [{ particles: 5 }, 'plays as it was recorded'],
  [{ maxIterations: 9 }, 'plays as it was recorded'],
  [
    {
      startPositions: [
        [0, 0],
        [1, 1],
      ],
    },
    'plays as it was recorded',
  ],
  [{ dimensions: 3 }, 'dimensions cannot be 3'],
  [{ problem: 'tsp' }, 'algorithm cannot be "recorded"'],
])('%j is refused', (patch, message) =>
  expect(() => createSwarm({ algorithm: 'recorded', data, ...patch })).toThrow(message),
);
