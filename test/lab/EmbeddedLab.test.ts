import { expect, test } from 'vitest';
import { EmbeddedLab } from '../../src/lab/EmbeddedLab.ts';
import { readLink } from '../../src/scene/link/link.ts';
import { fakeFrames } from './support.ts';
import { plainEnglish } from '../../src/locales/plainEnglish.ts';

function invite(attributes) {
  const frames = fakeFrames();
  const embedded = new EmbeddedLab(readLink({ hash: attributes }));
  const update = (hash) => embedded.update(readLink({ hash }));
  return { frames, update, lab: embedded.lab, state: embedded.lab.store.getState };
}

test('a guest is an embed, and rests until it is seen', () => {
  const { frames, lab, state } = invite('autoplay');
  lab.player.frames.request();
  expect([state().page.embed, state().playing, frames.waiting.size]).toEqual([true, true, 0]);
});

test('what the host changes applies live, and what the reader changed stays', async () => {
  const { lab, update, state } = invite('omega=0.5&phiP=1&vmax=0.1&iteration=3');
  await lab.set({ phiP: 2, iteration: 8 });
  update('omega=0.6&phiP=1&iteration=3');
  expect(state()).toMatchObject({
    settings: { omega: 0.6, phiP: 2, vmax: null },
    readout: { iteration: 8 },
  });
});

test('where the two clash, the host’s scene is opened afresh', async () => {
  const { lab, update } = invite('problem=sphere');
  await lab.set({ dimensions: 5 });
  update('problem=booth');
  expect(lab.run.given).toEqual({ problem: 'booth' });
});

test('other live changes are replayed', () => {
  const { update, state } = invite('iteration=5&changes=2:omega:0.1');
  update('iteration=5&changes=2:omega:0.2');
  expect(state()).toMatchObject({ settings: { omega: 0.2 }, readout: { iteration: 5 } });
});

test('a bad attribute has a notice until it is mended', () => {
  const { update, state } = invite('seed=2');
  update('seed=2&omega=fast');
  expect(state().notices.map(plainEnglish)).toEqual([
    expect.stringMatching(/^omega cannot be "fast"/),
  ]);
  update('seed=2&omega=1');
  expect(state().notices).toEqual([]);
});

test('naming a lesson opens it, and taking it away brings the host’s scene back', () => {
  const { lab, update, state } = invite('problem=booth&controls=play&step=2');
  update('problem=booth&controls=play&step=2&lesson=inertia');
  expect(state().page).toMatchObject({ view: 'lessons', step: 2, controls: 'auto' });
  void lab.set({ problem: 'sphere' });
  update('problem=booth&controls=play');
  expect(state()).toMatchObject({
    settings: { problem: 'booth' },
    page: { view: 'explore', lesson: null, controls: ['play'] },
  });
});

test('`set` starts another lesson at its first step, and forgets it in another view', () => {
  const { lab, state } = invite('lesson=inertia&step=3');
  void lab.set({ lesson: 'memory' });
  expect(state().page).toMatchObject({ view: 'lessons', lesson: 'memory', step: 1 });
  void lab.set({ view: 'compare' });
  expect(state().page).toMatchObject({ view: 'compare', lesson: null });
});

test('a seek stops when the lab leaves the page, and goes on when it returns', async () => {
  const frames = fakeFrames();
  const embedded = new EmbeddedLab(readLink({ hash: 'particles=2' }));
  const { run, player } = embedded.lab;
  player.frames.rest('unseen', false);
  const seek = player.seek(2000);
  embedded.suspend();
  await seek;
  const reached = run.iteration;
  frames.draw(20);
  expect([run.iteration, reached < 2000, frames.waiting.size]).toEqual([reached, true, 0]);
  embedded.resume();
  frames.draw(20);
  expect(run.iteration).toBe(2000);
});
