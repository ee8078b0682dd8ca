import { act, fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { alerts, button, loaded, queryButton, showLab } from '../../support/dom.tsx';

const field = (name) => screen.getByLabelText(name, { selector: 'input, select, textarea' });

function enter(name, value) {
  fireEvent.change(field(name), { target: { value } });
  fireEvent.blur(field(name));
}

const paste = (name, text) =>
  fireEvent.paste(field(name), { clipboardData: { getData: () => text } });

const LINE = { problem: 'sphere', startPositions: [[1], [2]], workbench: 'start' };

test('a door opens its tab with the focus on it, and Controls leads back', async () => {
  const { press, state } = await showLab();
  await press('Edit the problem');
  expect(document.activeElement.textContent).toBe('Problem');
  expect(field('Lower bound').value).toBe('-5.12');
  await press('Controls');
  expect([state().page.workbench, screen.queryByLabelText('Lower bound')]).toEqual([null, null]);
});

test('an embed has no door, and no way out of a workbench that its author opened', async () => {
  const { lab } = await showLab({ embed: true });
  expect(queryButton('Edit the rule')).toBeNull();
  await act(() => lab.set({ ...LINE }));
  await loaded();
  expect([field('x of particle 1').value, queryButton('Controls')]).toEqual(['2', null]);
});

test('starts are typed, added and removed, with their velocities and bests', async () => {
  const { press, state } = await showLab(LINE);
  enter('v of particle 1', '−0,5');
  await press('Personal bests');
  enter('p of particle 0', '7');
  await press('Add a particle');
  await press('Remove particle 0');
  expect(state().settings).toMatchObject({
    particles: 2,
    startPositions: [[2], [0]],
    startVelocities: [[-0.5], [0]],
    startBests: [[2], [0]],
  });
  enter('x of particle 0', '500');
  expect(alerts()).toEqual(['It must be inside the box, but 500 is not between -100 and 100.']);
  expect(field('x of particle 0').value).toBe('500');
});

test('velocities that were drawn are kept when a position is typed over', async () => {
  const { lab } = await showLab({ ...LINE, startVelocity: 'full' });
  const drawn = Array.from(lab.run.engine.state.velocity);
  expect(drawn).not.toContain(0);
  enter('x of particle 0', '5');
  expect(Array.from(lab.run.engine.state.velocity)).toEqual(drawn);
});

test('a paste with two readings is asked about, and a column goes where it is pasted', async () => {
  const { press, state } = await showLab(LINE);
  paste('Paste the starts', '3,5\n7,5');
  expect(state().settings.startPositions).toEqual([[1], [2]]);
  expect(button('2 particles, the first at (3) with velocity (5)')).toBeTruthy();
  await press('2 particles, the first at (3.5)');
  paste('v of particle 0', '0.1\n0.2');
  expect(state().settings).toMatchObject({
    startPositions: [[3.5], [7.5]],
    startVelocities: [[0.1], [0.2]],
  });
});

test('a paste that does not fit the box stays, and the box can be widened', async () => {
  const { press, state } = await showLab(LINE);
  paste('Paste the starts', '-120.5 3 8');
  expect(field('Paste the starts').value).toBe('-120.5 3 8');
  await press('Widen the box to hold them');
  expect(state().settings).toMatchObject({ lower: -121, upper: 100, particles: 3 });
});

test('φ1 = 4 and φ2 = 2 give χ = 0.26795, by way of a sum that is too small', async () => {
  const { state } = await showLab(LINE);
  enter('Coefficients', 'constriction');
  enter('φ2', '1');
  expect(alerts()[0]).toMatch(/must be above 4/);
  enter('φ1', '4');
  enter('φ2', '2');
  expect(screen.getByText(/χ = 0.26795/)).toBeTruthy();
  expect(state().settings.phiP).toBeCloseTo(4 * 0.26795, 4);
});

test('the cap is one field, as a length or as a fraction', async () => {
  const { lab } = await showLab({ problem: 'sphere', workbench: 'rule' });
  enter('Velocity cap, Vmax', '0.25');
  expect(lab.run.engine.speedCap[0]).toBe(0.25);
  enter('Unit of the velocity cap', 'vmax');
  expect(lab.run.engine.speedCap[0]).toBe(50);
});

test('what is typed into the table outlasts a look at another panel', async () => {
  const { lab } = await showLab({ ...LINE, panel: 'table', tryFirst: true });
  enter('new x of particle 0', '1');
  for (const panel of ['stability', 'table']) await act(() => lab.set({ panel }));
  expect(field('new x of particle 0').dataset.right).toBe('true');
});

test.each([
  'inspect=0&panel=inspector&topology=ring',
  'panel=stability&workbench=rule',
  'panel=table&iteration=1&particles=2&workbench=start&fixedRandom=0.1,0.2',
  'view=compare&swarms=w:0.4;c1:2',
  'view=tune',
  'lesson=one-move&step=2',
])('in the classic notation, no Greek symbol or particle 0 is left with %s', async (link) => {
  await showLab(`${link}&notation=classic`);
  await loaded();
  const labels = [...document.querySelectorAll('[aria-label]')].map((one) => one.ariaLabel);
  const text = [document.body.textContent, ...labels].join(' ');
  expect(text).toMatch(/c ?1/);
  expect(text.match(/.{0,30}(ω|φ ?[pg]|[Pp]article 0|no\. 0).{0,30}/g)).toBeNull();
});

test('Compare and Tune have no workbench, and so show the formula and a swarm’s walls themselves', async () => {
  const { lab, press } = await showLab({ view: 'tune', formula: 'x^2 + y' });
  await loaded();
  expect([field('Formula').value, queryButton('Edit the problem')]).toEqual(['x^2 + y', null]);
  await act(() => lab.set({ view: 'compare' }));
  await loaded();
  expect(field('Upper bound').value).toBe('5');
  await press('Change Ring');
  await press('Rule, walls and start');
  expect(field('Walls').value).toBe('clamp');
});
