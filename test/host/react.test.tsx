import { act, fireEvent, render, within } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { PsoLab } from '../../src/host/react.tsx';
import { createSwarm } from '../../src/host/library.ts';
import '../support/dom.tsx';

function mount(props) {
  const ref = createRef();
  const element = (own) => (
    <StrictMode>
      <PsoLab ref={ref} {...own} />
    </StrictMode>
  );
  const { container, rerender, unmount } = render(element(props));
  const { shadowRoot } = container.firstChild;
  return {
    ref,
    shadowRoot,
    unmount,
    inside: within(shadowRoot.firstChild),
    update: (own) => rerender(element(own)),
  };
}

test('under StrictMode there is one lab, and its ref gives the library’s run', async () => {
  const { ref, shadowRoot, inside } = mount({ problem: 'ackley', seed: 7 });
  await act(() => ref.current.step(10));
  expect(shadowRoot.querySelectorAll('.lab')).toHaveLength(1);
  inside.getByText('Iteration 10');
  expect(ref.current.swarm.best).toEqual(createSwarm({ problem: 'ackley', seed: 7 }).step(10).best);
});

test('props apply live, and an equal render undoes nothing that the reader did', () => {
  const { ref, inside, update } = mount({ omega: 0.5, iteration: 3, lower: [-1, -2] });
  fireEvent.change(inside.getByLabelText('Inertia'), { target: { value: '0.1' } });
  update({ omega: 0.5, iteration: 3, lower: [-1, -2], topology: 'ring' });
  expect(ref.current.swarm).toMatchObject({
    iteration: 3,
    settings: { omega: 0.1, topology: 'ring' },
  });
  update({ iteration: 3, lower: [-1, -2], topology: undefined });
  expect(ref.current.swarm).toMatchObject({
    iteration: 3,
    settings: { omega: 0.7298, topology: 'global' },
  });
});

test('each event comes once, to the latest listener, until it is removed', async () => {
  const [heard, stale] = [[], vi.fn<() => unknown>()];
  const { ref, update, unmount } = mount({ maxIterations: 2, onPlay: stale });
  const names = ['Play', 'Pause', 'Iteration', 'Finish', 'Change'];
  const listeners = names.map((name) => [
    `on${name}`,
    ({ iteration }) => heard.push(`${name} ${iteration}`),
  ]);
  update({ maxIterations: 2, ...Object.fromEntries(listeners) });
  const handle = ref.current;
  act(() => handle.play());
  await act(() => handle.step(5));
  await act(() => handle.set({ omega: 0 }));
  unmount();
  await handle.seek(0);
  expect(heard).toEqual(['Play 0', 'Pause 0', 'Iteration 2', 'Finish 2', 'Change 2']);
  expect([stale.mock.calls, ref.current]).toEqual([[], null]);
});

test('a bad prop gives a notice, and the rest applies', () => {
  const { ref, inside } = mount({ particles: 1e9, omega: 0 });
  inside.getByText(/^particles cannot be 1000000000/);
  expect(ref.current.swarm).toMatchObject({ size: 30, settings: { omega: 0 } });
});

test('two labs keep to their own keys, and leave the host’s alone', () => {
  const [first, second] = [mount({}), mount({})];
  fireEvent.keyDown(document.body, { key: 'ArrowRight' });
  fireEvent.keyDown(second.shadowRoot.firstChild, { key: 'ArrowRight' });
  expect([first, second].map(({ ref }) => ref.current.swarm.iteration)).toEqual([0, 1]);
  expect([location.hash, document.activeElement]).toEqual(['', document.body]);
});

test.each([
  ['https://example.org/lab/#old', 'https://example.org/lab/#v=1&seed=4'],
  ['javascript:alert(1)', undefined],
])('labUrl %s gives the link %s', (labUrl, href) => {
  expect(mount({ labUrl, seed: 4 }).shadowRoot.querySelector('a')?.href).toBe(href);
});
