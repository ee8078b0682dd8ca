import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { button, queryButton, showLab } from '../../support/dom.tsx';

const controls = ['play', 'step', 'restart', 'timeline', 'speed', 'seed', 'status'];
const status = () => screen.getByLabelText('Status').textContent;

test('Play becomes Pause, and Step pauses', async () => {
  const { press, state } = await showLab({ controls });
  await press('Play');
  expect([state().playing, queryButton('Play')]).toEqual([true, null]);
  await press('Step');
  expect([state().playing, queryButton('Pause')]).toEqual([false, null]);
  expect(status()).toMatch(/^Iteration 1 .*60 evaluations/);
});

test('Back and Restart return to the same start, and a new seed does not', async () => {
  const { press, state } = await showLab({ controls });
  const atStart = status();
  expect(button('Back').getAttribute('aria-disabled')).toBe('true');
  for (const undo of ['Back', 'Restart']) {
    await press('Step');
    await press(undo);
    expect(status()).toBe(atStart);
  }
  await press('New seed');
  expect(status()).not.toBe(atStart);
  expect(state().settings.seed).toBe(2);
});

test('the timeline rewinds, and marks a live change', async () => {
  const { state } = await showLab(`controls=${controls}&iteration=6&changes=4:omega:0.1`);
  screen.getByTitle('Iteration 4: Inertia 0.1');
  fireEvent.change(screen.getByLabelText('Timeline'), { target: { value: '3' } });
  expect(state()).toMatchObject({ settings: { omega: 0.7298 }, readout: { iteration: 3 } });
});

test('scrubbing the timeline pauses, so that the run stays where it is put', async () => {
  const { press, state } = await showLab({ controls, iteration: 6 });
  await press('Play');
  fireEvent.change(screen.getByLabelText('Timeline'), { target: { value: '3' } });
  expect(state()).toMatchObject({ playing: false, readout: { iteration: 3 } });
});

test('a long seek shows progress and can be cancelled', async () => {
  const { press, state } = await showLab({ controls, iteration: 1e9 });
  screen.getByLabelText('Going to iteration 1,000,000,000');
  await press('Cancel');
  expect([state().seeking, screen.queryByRole('progressbar')]).toEqual([null, null]);
});

test('a speed from a link is listed with the usual ones', async () => {
  const { user, state } = await showLab({ controls, speed: 7 });
  expect(screen.getByLabelText('Speed').selectedOptions[0].text).toBe('7 / s');
  await user.selectOptions(screen.getByLabelText('Speed'), 'Fastest');
  expect(state().page.speed).toBe('max');
});
