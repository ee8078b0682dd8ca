import { expect, test } from 'vitest';
import { presets } from '../../../src/catalogue/algorithms/presets.ts';
import { stabilityOf } from '../../../src/analysis/stability.ts';
import {
  asked,
  best,
  diversity,
  GATHERED,
  hasSettled,
  phase,
  stepOf,
  steps,
  swarmsOf,
} from './support.ts';

const hasDiverged = (swarm) => phase(swarm) === 'diverged';
const hasConverged = (swarm) => phase(swarm) === 'converged';

test('inertia above 1 explodes the swarm and leaves its best stuck', () => {
  const step = stepOf('convergence', 1, 'It gets stuck');
  const swarms = swarmsOf(step, 100);
  expect(swarms).toHoldAsARule(hasDiverged);
  expect(swarms).toHoldAsARule(
    (swarm) => best(swarm) > 0 && best(swarm) === best(steps(swarm, 200)),
  );
  const calmed = swarmsOf(step, 300, asked(step, { omega: 0.7 }));
  expect(stabilityOf(calmed[0].settings).order2).toBe(true);
  expect(calmed).toHoldAsARule(hasConverged);
});

test('order-1 stability does not stop an explosion, and order-2 does', () => {
  const step = stepOf('convergence', 2, 'No, it still explodes');
  const [wild, calmed] = [{}, asked(step, { omega: 0.6 })].map((patch) =>
    swarmsOf(step, 300, patch),
  );
  expect(stabilityOf(wild[0].settings)).toEqual({ order1: true, order2: false });
  expect(wild).toHoldAsARule(hasDiverged);
  expect(stabilityOf(calmed[0].settings).order2).toBe(true);
  expect(calmed).toHoldAsARule(hasConverged);
});

test('a capped swarm buzzes round the minimum, and a constricted one settles with no cap', () => {
  const step = stepOf('convergence', 3, 'No, it buzzes round the minimum');
  expect(swarmsOf(step, 500)).toHoldAsARule(
    (swarm) => diversity(swarm) > GATHERED && !hasDiverged(swarm) && best(swarm) < 1,
  );
  expect(swarmsOf(step, 100, { vmax: null, walls: 'none' })).toHoldAsARule(hasDiverged);
  const { settings } = presets.find(({ name }) => step.task.includes(name.id));
  expect(settings).toMatchObject({
    omega: 0.7298,
    phiP: expect.closeTo(0.7298 * 2.05, 3),
    vmax: null,
  });
  expect(swarmsOf(step, 300, settings)).toHoldAsARule(hasConverged);
});

test('a stable swarm of three stops on the open slope', () => {
  const swarms = swarmsOf(stepOf('convergence', 4, 'They stop, and nothing more'), 100);
  expect(stabilityOf(swarms[0].settings).order2).toBe(true);
  expect(swarms).toHoldAsARule((swarm) => hasSettled(swarm) && phase(swarm) === 'stagnant');
});
