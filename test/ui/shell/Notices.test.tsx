import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { HOSTILE } from '../../lab/support.ts';
import { alerts, showLab } from '../../support/dom.tsx';

test('a damaged link has a notice that can be dismissed, and the rest applies', async () => {
  const { press } = await showLab('controls=omega&particles=1e9&omega=0.25');
  expect(alerts()).toEqual([expect.stringMatching(/^particles cannot be "1e9"/)]);
  expect(screen.getByLabelText('Inertia value').value).toBe('0.25');
  await press('Dismiss');
  expect(alerts()).toEqual([]);
});

test('many errors are cut short', async () => {
  await showLab('controls=none&a&b&c&d&e&f');
  expect(alerts()).toEqual([expect.stringMatching(/And 2 more\.$/)]);
});

test('hostile text stays text in the title and in a notice', async () => {
  await showLab(`controls=none&${new URLSearchParams({ title: HOSTILE, problem: HOSTILE })}`);
  screen.getByText(HOSTILE, { selector: 'h2' });
  expect(alerts()).toEqual([expect.stringContaining(HOSTILE)]);
  expect(document.querySelector('img, script')).toBeNull();
});
