import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { createSwarm } from '../../../src/host/library.ts';
import { alerts, showLab } from '../../support/dom.tsx';

const inspecting = (settings) =>
  showLab({ inspect: 0, panel: 'inspector', controls: ['inspector'], ...settings });

/** The rows of the table by name, from the cells' text or from their tooltips with all the digits. */
function table(part = 'title') {
  const rows = [...screen.getByLabelText(/^The next move/).tBodies[0].rows];
  return Object.fromEntries(
    rows.map(({ cells: [head, ...cells] }) => [
      head.textContent.trim(),
      cells.map((cell) => Number(cell[part].replaceAll('−', '-'))),
    ]),
  );
}

test('the table can be checked by hand, and gives the move that follows', async () => {
  const settings = { walls: 'none', topology: 'ring', omega: 0.5, phiP: 1, phiG: 2 };
  await inspecting({ ...settings, inspect: 7, iteration: 4 });
  const [x, v, p, g, rp, rg, inertia, own, social, velocity, position] = Object.values(
    table('textContent'),
  );
  for (const d of [0, 1]) {
    const terms = [0.5 * v[d], rp[d] * (p[d] - x[d]), 2 * rg[d] * (g[d] - x[d])];
    // Four digits are shown, of numbers of the order of 10.
    expect([inertia[d], own[d], social[d]]).toEqual(terms.map((term) => expect.closeTo(term, 2)));
    expect(velocity[d]).toBeCloseTo(terms[0] + terms[1] + terms[2], 2);
    expect(position[d]).toBeCloseTo(x[d] + velocity[d], 2);
  }
  expect(table()['New position']).toEqual(createSwarm(settings).step(5).particle(7).position);
  screen.getByText(/Hears 6, 8/);
});

test('a cap and a wall that alter the move have rows of their own', async () => {
  await inspecting({ omega: 1e6, vmax: 2, lower: -1, upper: 1 });
  const rows = table();
  const signs = rows['v velocity'].map(Math.sign);
  expect(rows).toMatchObject({
    'after the cap': signs.map((sign) => 4 * sign),
    'Wall puts it at': signs,
    'with velocity': [0, 0],
  });
});

test('a particle can be picked and moved without a pointer, but not out of the box', async () => {
  const { lab, user, press, fill } = await inspecting({ inspect: null, iteration: 2 });
  await press('Pick one for me');
  const particle = lab.scene().page.inspect;
  await fill('Drag it, or move it to', '99; 0');
  await user.keyboard('{Enter}');
  expect(alerts()).toEqual([expect.stringContaining('inside the box')]);
  await fill('Drag it, or move it to', '1,5; −2');
  await user.keyboard('{Enter}');
  expect(lab.run.record.changes).toEqual([{ iteration: 2, particle, position: [1.5, -2] }]);
  expect(table()['x position']).toEqual([1.5, -2]);
});
