import { expect, test } from 'vitest';
import { createSwarm, SettingsError } from '../../src/host/library.ts';
import { handleOf } from '../../src/host/handle.ts';
import { Lab } from '../../src/lab/Lab.ts';
import { readLink, writeLink } from '../../src/scene/link/link.ts';
import { stateOf } from '../support/engine.ts';
import { openLab, particlesOf } from './support.ts';
import { plainEnglish } from '../../src/locales/plainEnglish.ts';

test('the handle gives the library’s run, and a live setting does not restart it', async () => {
  const handle = handleOf(openLab({ seed: 3 }).lab);
  await handle.step(5);
  await handle.set({ omega: 0.2, topology: 'ring' });
  await handle.step();
  handle.swarm.step(2);
  const expected = createSwarm({ seed: 3 }).step(5).set({ omega: 0.2, topology: 'ring' }).step(3);
  expect(particlesOf(handle.swarm)).toEqual(particlesOf(expected));
  await handle.set({ particles: 7 });
  expect([handle.swarm.iteration, handle.swarm.size]).toEqual([0, 7]);
});

test.each([
  ['set', { omega: 0.1, title: 'New', particles: 0 }],
  ['set', { omega: 0.1, inspect: 30 }],
  ['set', { title: 'New', lower: 9 }],
  ['set', { colour: 'red' }],
  ['set', null],
  ['seek', 1e12],
  ['seek', '3'],
  ['step', -1],
  ['step', 0.5],
])('%s(%j) is refused, and changes nothing', (method, value) => {
  const { lab, state } = openLab({ iteration: 3, autoplay: true });
  const [scene, before] = [lab.scene(), state()];
  expect(() => handleOf(lab)[method](value)).toThrow(SettingsError);
  expect(lab.scene()).toEqual(scene);
  expect(state()).toBe(before);
});

test('a link to this moment opens on the very same state, whatever was done on the way', async () => {
  const { lab, run, player } = openLab({ topology: 'ring-k', ringRadius: 3, noise: 0.1 });
  for (const patch of [
    { omega: 1 / 3 },
    { topology: 'growing' },
    { shift: [1, 0.5], vmax: 0.1 },
    { vmax: undefined },
    { topology: 'clubs' },
  ]) {
    await player.seek(run.iteration + 2);
    await lab.set(patch);
    lab.place(4, [0.1, run.iteration / 7]);
  }
  await player.seek(15);
  const reading = readLink({ hash: writeLink(lab.scene()) });
  expect(reading.errors).toEqual([]);
  expect(stateOf(new Lab(reading).run.engine)).toEqual(stateOf(run.engine));
});

test('a restart keeps the new settings and the old starting positions', async () => {
  const { lab, run } = openLab({ iteration: 5 });
  await lab.set({ omega: 0.1 });
  lab.restart();
  expect(run.record).toEqual({ settings: { omega: 0.1 }, changes: [] });
  expect(particlesOf(handleOf(lab).swarm)).toEqual(particlesOf(createSwarm()));
});

test('page settings that a new run has outgrown return to their defaults', async () => {
  const { lab, state } = openLab({
    dimensions: 5,
    axes: [4, 5],
    inspect: 20,
    zoom: [0, 1, 0, 1],
    speed: 30,
  });
  await lab.set({ dimensions: 2, particles: 10 });
  expect(state().page).toMatchObject({ axes: [1, 2], inspect: null, zoom: null, speed: 30 });
});

test('a view is found as it was left, in the present theme', async () => {
  const { lab, state } = openLab({ problem: 'booth', iteration: 6 });
  lab.visit('tune');
  expect(state().settings.problem).toBe('rastrigin');
  await lab.set({ theme: 'dark' });
  lab.visit('explore');
  expect(state()).toMatchObject({
    settings: { problem: 'booth' },
    readout: { iteration: 6 },
    page: { theme: 'dark' },
  });
});

test('a stale best is given with what its position is worth now', async () => {
  const { lab, state } = openLab({ problem: 'sphere', iteration: 5 });
  const { best, bestNow } = state().readout;
  expect(bestNow).toBeNull();
  await lab.set({ shift: [30, -40] });
  const [x, y] = best.position;
  expect(state().readout).toMatchObject({
    best,
    bestNow: expect.closeTo((x - 30) ** 2 + (y + 40) ** 2, 9),
  });
});

test('a formula that is defined nowhere has a notice until it is replaced', async () => {
  const { lab, state } = openLab({ formula: 'sqrt(-1 - x^2)' });
  expect(state().notices.map(plainEnglish)).toEqual([
    expect.stringContaining('undefined everywhere in this box'),
  ]);
  await lab.set({ formula: 'log(x)' });
  expect(state().notices).toEqual([]);
});
