import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { button, showLab } from '../../support/dom.tsx';

const controls = ['play', 'step', 'restart', 'seed', 'speed', 'omega'];

test.each([
  [' ', { playing: true }],
  ['{ArrowRight}', { readout: { iteration: 4 } }],
  ['{ArrowLeft}', { readout: { iteration: 2 } }],
  ['R', { readout: { iteration: 0 }, settings: { seed: 1 } }],
  ['n', { readout: { iteration: 0 }, settings: { seed: 2 } }],
  [']', { page: { speed: 8 } }],
  ['{Control>}r{/Control}', { readout: { iteration: 3 } }],
])('the key "%s" leaves %j', async (keys, expected) => {
  const { user, state } = await showLab({ controls, iteration: 3 });
  await user.keyboard(keys);
  expect(state()).toMatchObject(expected);
});

test.each([
  ['w', [0, 1, 0.2, 1.2]],
  ['s', [0, 1, -0.2, 0.8]],
  ['a', [-0.2, 0.8, 0, 1]],
  ['d', [0.2, 1.2, 0, 1]],
])('the key "%s" pans by a fifth of the view', async (key, zoom) => {
  const { user, state } = await showLab({ controls: ['zoom'], zoom: [0, 1, 0, 1] });
  await user.keyboard(key);
  expect(state().page.zoom).toEqual(zoom);
});

test.each([
  [',', 0, 4],
  [',', 3, 2],
  ['.', 4, 0],
])('the key "%s" goes round five particles from %i to %i', async (key, inspect, next) => {
  const { user, state } = await showLab({ controls: ['inspector'], particles: 5, inspect });
  await user.keyboard(key);
  expect(state().page.inspect).toBe(next);
});

test('Space and letters typed in a field stay there', async () => {
  const { user, state } = await showLab({ controls, iteration: 3 });
  await user.type(screen.getByLabelText('Inertia value'), ' r{ArrowLeft}');
  expect(screen.getByLabelText('Inertia value').value).toBe('0.7298 r');
  expect(state()).toMatchObject({ playing: false, readout: { iteration: 3 } });
});

test('Space on a button presses only that button', async () => {
  const { user, state } = await showLab({ controls });
  button('New seed').focus();
  await user.keyboard(' ');
  expect(state()).toMatchObject({ playing: false, settings: { seed: 2 } });
});

test('a key does nothing where the teacher has hidden its control', async () => {
  const { user, state } = await showLab({ controls: ['step'], iteration: 3 });
  await user.keyboard(' rn{ArrowRight}');
  expect(state()).toMatchObject({ playing: false, readout: { iteration: 4 } });
});
