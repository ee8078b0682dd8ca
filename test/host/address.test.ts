import { expect, test, vi } from 'vitest';
import { followAddress, readAddress } from '../../src/host/address.ts';
import { Lab } from '../../src/lab/Lab.ts';
import { fakeFrames, parsedSceneOf } from '../lab/support.ts';

const BARE = parsedSceneOf({ problem: 'himmelblau' });

function openAt(address) {
  const frames = fakeFrames();
  const location = new URL(`https://example.org/${address}`);
  const entries = [{ url: location.href, state: null }];
  const window = new EventTarget();
  function show(entry, index) {
    entries[index] = entry;
    location.href = entry.url;
    history.state = entry.state;
  }
  const history = {
    state: null,
    replaceState: vi.fn<History['pushState']>((state, _, url) =>
      show({ state, url }, entries.length - 1),
    ),
    pushState: vi.fn<History['pushState']>((state, _, url) => show({ state, url }, entries.length)),
    back() {
      entries.pop();
      show(entries.at(-1), entries.length - 1);
      window.dispatchEvent(new Event('hashchange'));
    },
  };
  Object.assign(window, { location, history, parent: window });
  const lab = new Lab(readAddress(window, BARE));
  const stop = followAddress(lab, window, BARE);
  return {
    lab,
    window,
    location,
    history,
    entries,
    frames,
    stop,
    settle: () => frames.draw(1, 2000),
  };
}

test('300 slider events in 30 s make under 100 writes, and the last is right', async () => {
  const { lab, location, history, entries, frames, settle } = openAt('#iteration=5');
  for (let event = 1; event <= 300; event++) {
    await lab.set({ omega: event / 1000 });
    frames.draw(1, 100);
  }
  settle();
  expect(history.replaceState.mock.calls.length).toBeLessThan(100);
  expect(entries).toHaveLength(1);
  expect(location.hash).toBe('#v=1&iteration=5&changes=5:omega:0.3');
});

test('edits in quick succession each reach the address at once', async () => {
  const { lab, location, frames } = openAt('#iteration=5');
  for (const omega of [0.1, 0.2, 0.3]) {
    await lab.set({ omega });
    frames.draw(1, 16);
    expect(location.hash).toBe(`#v=1&iteration=5&changes=5:omega:${omega}`);
  }
});

test('Back returns to the run before, as it was left', async () => {
  const { lab, history, entries, settle } = openAt('#problem=ackley&iteration=4');
  await lab.set({ omega: 0.2 });
  await lab.player.seek(9);
  settle();
  const before = lab.scene();
  // One drag of a slider that restarts the run makes one entry.
  for (const particles of [10, 11, 12]) await lab.set({ particles });
  settle();
  expect(entries).toHaveLength(2);
  history.back();
  settle();
  expect(lab.scene()).toEqual(before);
  expect(entries).toHaveLength(1);
});

test('a bare address stays bare until something is changed, and Back restores it', async () => {
  const { lab, location, history, settle } = openAt('');
  lab.player.publish();
  settle();
  expect(location.hash).toBe('');
  await lab.set({ problem: 'levy' });
  settle();
  expect(location.hash).toBe('#v=1&problem=levy');
  history.back();
  expect(lab.run.given).toEqual({ problem: 'himmelblau' });
});

test('while playing the address holds still, yet a reload resumes where it was', () => {
  const { lab, window, location, frames } = openAt('#v=1&autoplay=true');
  lab.player.frames.request();
  frames.draw(100);
  window.dispatchEvent(new Event('beforeunload'));
  expect(location.hash).toBe('#v=1&autoplay=true');
  expect(lab.run.iteration).toBeGreaterThan(0);
  expect(readAddress(window, BARE).scene.page).toEqual({
    autoplay: true,
    iteration: lab.run.iteration,
  });
});

test('the query’s settings move behind the #, and foreign parameters stay', async () => {
  const { lab, location, settle } = openAt('?course=7&omega=0.1&amp;seed=3');
  await lab.set({ omega: undefined });
  settle();
  expect(location.search + location.hash).toBe('?course=7#v=1&seed=3');
});

test('an address that is typed in is not overwritten by a write that was due', async () => {
  const { lab, window, location, settle } = openAt('#seed=2');
  await lab.set({ omega: 0.1 });
  location.hash = 'seed=5';
  settle();
  window.dispatchEvent(new Event('hashchange'));
  expect(lab.run.given).toEqual({ seed: 5 });
});

test('where replaceState throws, the lab carries on and tries again later', async () => {
  const { lab, history, location, settle } = openAt('#seed=2');
  history.replaceState.mockImplementationOnce(() => {
    throw new DOMException('Not in this frame.', 'SecurityError');
  });
  await lab.set({ title: 'A' });
  settle();
  expect(location.hash).toBe('#seed=2');
  await lab.set({ title: 'B' });
  settle();
  expect(location.hash).toBe('#v=1&seed=2&title=B');
});

test.each([
  ['an embed writes nothing', '#embed=true', () => {}, '#embed=true'],
  [
    'a frame adds no entry to its host’s history',
    '#seed=2',
    ({ window }) => (window.parent = {}),
    '#v=1&seed=3',
  ],
  ['nothing is written once stopped', '#seed=2', ({ stop }) => stop(), '#seed=2'],
])('%s', async (_, address, arrange, hash) => {
  const opened = openAt(address);
  await opened.lab.set({ seed: 3 });
  arrange(opened);
  opened.settle();
  expect([opened.location.hash, opened.entries.length]).toEqual([hash, 1]);
});

test('a long link is not written again while playing, and one past the limit is left out', async () => {
  const { lab, location, history, frames, settle } = openAt('#seed=2');
  const dataOf = (length) => `x,y\n0,0\n0,1\n1,1,${'a'.repeat(length)}`;
  await lab.set({ problem: 'tsp', data: dataOf(300_000), autoplay: true });
  settle();
  expect(location.hash.length).toBeGreaterThan(300_000);
  const { state } = history;
  frames.draw(30, 100);
  expect(lab.run.iteration).toBeGreaterThan(state.psoLabIteration);
  expect(history.state).toBe(state);
  await lab.set({ data: dataOf(1_000_000) });
  settle();
  expect(location.hash).toBe('');
});
