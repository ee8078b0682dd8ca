import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createSwarm } from '../../src/host/library.ts';
import { answerParent } from '../../src/host/messages.ts';
import { openLab } from '../lab/support.ts';

function openInFrame(settings) {
  const opened = openLab(settings);
  const posted = [];
  const parent = { postMessage: (message) => posted.push(structuredClone(message)) };
  const window = Object.assign(new EventTarget(), { parent, document: { hasFocus: () => false } });
  answerParent(opened.lab, window);
  async function send(data, source = parent) {
    window.dispatchEvent(Object.assign(new Event('message'), { data, source }));
    await setImmediate();
    return posted.findLast(({ type }) => type === 'pso-lab:reply');
  }
  const ask = (action, value) => send({ type: 'pso-lab', id: action, action, value });
  return { ...opened, posted, send, ask };
}

test('the parent drives the lab, and each reply has its id and the state', async () => {
  const { ask } = openInFrame();
  await ask('step', 4);
  await ask('set', { omega: 0.1 });
  const { best } = createSwarm().step(4).set({ omega: 0.1 }).step(5);
  expect(await ask('seek', 9)).toMatchObject({
    id: 'seek',
    ok: true,
    state: { iteration: 9, evaluations: 300, best },
  });
  expect((await ask('step')).state.iteration).toBe(10);
  expect((await ask('play')).state.playing).toBe(true);
  expect((await ask('pause')).state.playing).toBe(false);
});

test('the parent hears of each event once', async () => {
  const { ask, posted, frames } = openInFrame({ maxIterations: 1 });
  await ask('set', { omega: 0.1, autoplay: true });
  frames.draw(30);
  expect(posted.flatMap(({ event }) => event ?? [])).toEqual([
    'ready',
    'change',
    'play',
    'pause',
    'iteration',
    'finish',
  ]);
});

test.each([
  ['constructor', 1, /^action cannot be "constructor"/],
  ['seek', undefined, /^iteration cannot/],
  ['step', 1e12, /^step cannot/],
  ['set', 'omega=1', /^settings cannot/],
  ['set', { objective: 'x' }, /^objective .*no such setting/],
])('%s with %j is answered with the reason', async (action, value, reason) => {
  expect(await openInFrame().ask(action, value)).toMatchObject({
    ok: false,
    error: expect.stringMatching(reason),
  });
});

test('other windows and other messages are passed over', async () => {
  const { send, posted, run } = openInFrame();
  await send({ type: 'pso-lab', action: 'step' }, {});
  for (const data of [null, 'step', { action: 'step' }]) await send(data);
  expect([posted.length, run.iteration]).toEqual([1, 0]);
});

test('the lab rests on a hidden slide', async () => {
  const { send, frames, run } = openInFrame({ autoplay: true });
  await send('slide:stop');
  frames.draw(5);
  expect(run.iteration).toBe(0);
  await send('slide:start');
  frames.draw();
  expect(run.iteration).toBe(1);
});
