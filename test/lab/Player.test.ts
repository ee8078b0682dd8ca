import { expect, test, vi } from 'vitest';
import { start, stateOf, steps } from '../support/engine.ts';
import { openLab } from './support.ts';

test.each([0.5, 4, 60, 1000, 'max'])(
  'playing at speed %s gives the same run, and pauses at its end',
  (speed) => {
    const settings = { particles: 5, maxIterations: 50 };
    const { frames, run, state } = openLab({ ...settings, speed, autoplay: true, inspect: 2 });
    frames.draw(600, 200);
    expect(stateOf(run.engine)).toEqual(stateOf(steps(start(settings), 50)));
    expect(state()).toMatchObject({ playing: false, readout: { iteration: 50, isFinished: true } });
  },
);

// One step at once, and then `speed` in each of the two seconds.
test.each([
  [0.5, 20],
  [4, 8],
  [60, 20],
  [60, 8],
  [250, 40],
])('speed %f is kept with frames %i ms apart', (speed, gap) => {
  const { frames, run } = openLab({ particles: 2, speed, autoplay: true });
  frames.draw(1 + 2000 / gap, gap);
  expect(run.iteration).toBe(1 + 2 * speed);
});

test('a hidden minute is not made up', () => {
  const { frames, run } = openLab({ speed: 60, autoplay: true });
  frames.draw();
  frames.draw(1, 60_000);
  expect(run.iteration).toBe(2);
  frames.draw(5);
  expect(run.iteration).toBe(8);
});

test('a paused lab asks for no frames and sets no timers', () => {
  const { frames, player, run } = openLab({ autoplay: true });
  frames.draw(3);
  expect(frames.waiting.size).toBe(1);
  player.pause();
  frames.draw(20);
  expect([frames.waiting.size, vi.getTimerCount(), run.iteration]).toEqual([0, 0, 1]);
});

test('a playing lab rests for as long as any reason holds', () => {
  const { frames, player, run } = openLab({ autoplay: true });
  for (const reason of ['unseen', 'slide']) player.frames.rest(reason, true);
  player.frames.rest('unseen', false);
  frames.draw(50);
  expect(run.iteration).toBe(0);
  player.frames.rest('slide', false);
  frames.draw();
  expect(run.iteration).toBe(1);
});

test('a playing run waits while a particle is held, and goes on when it is put down', () => {
  const { frames, lab, run } = openLab({ speed: 50, autoplay: true });
  frames.draw(3);
  lab.store.setState({ held: [1, 2] });
  frames.draw(10);
  expect(run.iteration).toBe(3);
  lab.place(0, [1, 2]);
  frames.draw(2);
  expect(run.iteration).toBeGreaterThan(3);
});

test('Play at the end starts again', () => {
  const { frames, player, state } = openLab({ maxIterations: 5, iteration: 5 });
  player.play();
  frames.draw();
  expect(state()).toMatchObject({ playing: true, readout: { iteration: 1 } });
});

test('seeking back and forth across changes gives identical states', async () => {
  const { lab, player, run, state } = openLab({ particles: 5 });
  const seen = [];
  for (let iteration = 0; iteration <= 30; iteration++, player.step()) {
    if (iteration === 10) await lab.set({ omega: 0.3, topology: 'adaptive-random' });
    if (iteration === 20) lab.place(1, [2, 2]);
    seen.push(stateOf(run.engine));
  }
  for (const target of [9, 30, 10, 0, 20, 19, 21]) {
    await player.seek(target);
    expect(stateOf(run.engine)).toEqual(seen[target]);
    expect(state().settings.omega).toBe(target < 10 ? 0.7298 : 0.3);
  }
});

test('a long seek shows its progress and arrives', async () => {
  const { frames, player, run, state } = openLab({ particles: 2 });
  const arrival = player.seek(1000);
  expect(run.iteration).toBeLessThan(1000);
  expect(state().seeking).toEqual({ target: 1000, share: run.iteration / 1000 });
  frames.draw(10);
  await arrival;
  expect(state()).toMatchObject({ seeking: null, readout: { iteration: 1000 } });
});

test.each([
  ['Cancel', ({ player }) => player.cancelSeek()],
  ['another seek', ({ player }) => player.seek(3)],
  ['a step', ({ player }) => player.step()],
  ['a new run', ({ lab }) => lab.set({ seed: 2 })],
])('%s ends a long seek', async (_, interrupt) => {
  const opened = openLab({ particles: 2 });
  const arrival = opened.player.seek(1e9);
  await Promise.all([interrupt(opened), arrival]);
  const { iteration } = opened.run;
  opened.frames.draw(5);
  expect(opened.state()).toMatchObject({ seeking: null, readout: { iteration } });
  expect(opened.run.iteration).toBe(iteration);
});

test('a link to a far iteration is not worked at until the lab is seen', () => {
  const { frames, lab, player, run } = openLab({ particles: 2, iteration: 1000 });
  player.frames.rest('unseen', true);
  const { iteration } = run;
  frames.draw(10);
  expect([run.iteration, lab.scene().page.iteration]).toEqual([iteration, 1000]);
  player.frames.rest('unseen', false);
  frames.draw(10);
  expect(run.iteration).toBe(1000);
});

test('walking through an iteration gives the same run as stepping over it', () => {
  const { player, run } = openLab({ particles: 3 });
  player.setWalking(true);
  const iterations = [1, 2, 3].map(() => (player.finishTurn(), run.iteration));
  expect(iterations).toEqual([0, 0, 1]);
  expect(stateOf(run.engine)).toEqual(stateOf(steps(start({ particles: 3 }), 1)));
});
