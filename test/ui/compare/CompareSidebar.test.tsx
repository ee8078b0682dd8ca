import { expect, test, vi } from 'vitest';
import { showLab } from '../../support/dom.tsx';

test('Remove takes away that swarm, but never one of the last two', async () => {
  // The swarms on show would ask for frames, and there is no canvas to draw them on.
  vi.stubGlobal('requestAnimationFrame', () => 0);
  const { press, state } = await showLab({ view: 'compare', controls: ['swarms'] });
  for (const name of ['Ring', 'Global']) {
    await press(`Remove ${name}`);
    expect(state().page.swarms).toEqual([{ topology: 'global' }, { topology: 'von-neumann' }]);
  }
});
