import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { showLab } from '../../support/dom.tsx';

const status = () => screen.getByLabelText('Status').textContent;

test.each([
  [{}, 'only the walls hold it in'],
  [{ walls: 'none', vmax: 0.2 }, 'only the speed cap'],
  [{ walls: 'none' }, 'no wall holds it in'],
])('with ω = 1.2 and %j, the badge agrees with the stability panel', async (settings, reason) => {
  await showLab({ omega: 1.2, iteration: 3, ...settings });
  expect(screen.getAllByText('exploding')).toHaveLength(2);
  expect(status()).toContain(reason);
});

test('a stable swarm is not said to explode', async () => {
  await showLab({ iteration: 3 });
  expect(screen.queryByText('exploding')).toBeNull();
});

test('a front without any hypervolume yet is described by its size', async () => {
  const { lab } = await showLab({ problem: 'zdt1' });
  expect(status()).toContain(`Best compromises so far: ${lab.run.engine.state.archive.length}`);
  expect(status()).not.toContain('Hypervolume 0');
});

test('a capacity that is left to the items shows its value', async () => {
  await showLab({ problem: 'knapsack', data: 'weight,value\n4,1\n6,1\n8,1' });
  expect(screen.getByLabelText('Capacity').value).toBe('9');
});
