import { fireEvent, screen } from '@testing-library/react';
import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { createSwarm } from '../../../src/host/library.ts';
import { showLab } from '../../support/dom.tsx';
import { total } from '../../support/statistics.ts';
import { cellOf, chartTable, exportedTables, rowsOf, toDigits } from '../../support/tables.ts';

const particlesOf = (swarm) => range(swarm.size).map((i) => swarm.particle(i));

/** The mean distance from the centroid, over the diagonal of a square box. */
function diversityOf(swarm, side) {
  const points = particlesOf(swarm).map(({ position }) => position);
  const [x, y] = [0, 1].map((d) => total(points.map((point) => point[d])) / points.length);
  return (
    total(points.map(([a, b]) => Math.hypot(a - x, b - y))) / points.length / Math.hypot(side, side)
  );
}

/** A particle before and after its next move. Updates are synchronous, so its guide is known before. */
function moveOf(settings, iteration, index) {
  const swarm = createSwarm({ ...settings, update: 'sync' }).step(iteration);
  const all = particlesOf(swarm);
  const { position: x, velocity: v, best, informants } = all[index];
  const sign = swarm.settings.goal === 'max' ? -1 : 1;
  const [guide] = informants.toSorted((a, b) => sign * (all[a].best.value - all[b].best.value));
  return {
    x,
    v,
    p: best.position,
    guide,
    g: all[guide].best.position,
    next: swarm.step().particle(index),
  };
}

const inspecting = (settings, iteration, inspect) =>
  showLab({
    ...settings,
    update: 'sync',
    iteration,
    inspect,
    panel: 'inspector',
    controls: ['inspector'],
  });

test('the charts’ tables and the history are the library’s run', async () => {
  const settings = { problem: 'easom', goal: 'max', lower: 0, upper: 8, particles: 7 };
  await showLab({ ...settings, iteration: 6, controls: ['charts'] });
  const rows = range(7).map((iteration) => {
    const swarm = createSwarm(settings).step(iteration);
    return [iteration, 7 * (iteration + 1), swarm.best.value, diversityOf(swarm, 8)];
  });
  for (const [title, column] of [
    ['Best value', 2],
    ['Diversity', 3],
  ]) {
    expect(await chartTable(title)).toEqual([
      ['Iteration', 'Evaluations', title],
      ...rows.map((row) => [row[0], row[1], toDigits(6, row[column])]),
    ]);
  }
  expect(await exportedTables('History')).toEqual([
    [['iteration', 'evaluations', 'best', 'diversity'], ...toDigits(12, rows)],
  ]);
});

test('the front and its hypervolume are the library’s', async () => {
  const settings = { problem: 'zdt1', dimensions: 2, particles: 8 };
  await showLab({ ...settings, iteration: 4, controls: ['charts'] });
  const fronts = range(5).map((iteration) => createSwarm(settings).step(iteration).front);
  // The area between the staircase of a front and the reference point (1, 1).
  const areas = fronts.map((front) => {
    const stairs = front
      .map(({ values }) => values)
      .filter(([a, b]) => a < 1 && b < 1)
      .toSorted(([a], [b]) => a - b);
    return total(stairs.map(([a, b], k) => ((stairs[k + 1]?.[0] ?? 1) - a) * (1 - b)));
  });
  expect(areas.at(-1)).toBeGreaterThan(0);
  expect((await chartTable('Hypervolume')).slice(1).map((row) => row[2])).toEqual(
    toDigits(6, areas),
  );
  expect(await exportedTables('Front')).toEqual([
    [
      ['f1', 'f2', 'x1', 'x2'],
      ...fronts.at(-1).map(({ values, position }) => [...values, ...position]),
    ],
  ]);
});

test('the move table and the exported moves are the library’s, on the axes that are shown', async () => {
  const settings = {
    problem: 'sphere',
    dimensions: 3,
    particles: 6,
    topology: 'ring',
    walls: 'none',
    omega: 0.6,
    phiP: 1.2,
    phiG: 1.7,
  };
  await inspecting({ ...settings, axes: [3, 1] }, 3, 4);
  const [[head, ...rows]] = await exportedTables('Particles');
  const records = rows.map((row) => Object.fromEntries(head.map((name, k) => [name, row[k]])));
  // Only the random numbers are taken from the table. With any others, the terms would not add up.
  const expected = range(18).map((k) => {
    const [particle, d] = [Math.floor(k / 3), k % 3];
    const { x, v, p, g, guide, next } = moveOf(settings, 3, particle);
    const { r_p, r_g } = records[k];
    const terms = {
      inertia: 0.6 * v[d],
      own: 1.2 * r_p * (p[d] - x[d]) + 0,
      social: 1.7 * r_g * (g[d] - x[d]) + 0,
    };
    expect(total(Object.values(terms))).toBeCloseTo(next.velocity[d], 10);
    return {
      iteration: 3,
      particle,
      coordinate: d + 1,
      x: x[d],
      v: v[d],
      p: p[d],
      guide,
      g: g[d],
      omega: 0.6,
      phiP: 1.2,
      phiG: 1.7,
      r_p,
      r_g,
      ...terms,
      'new v': next.velocity[d],
      'new x': next.position[d],
      'new f': total(next.position.map((one) => one * one)),
    };
  });
  expect(rows).toEqual(
    toDigits(
      12,
      expected.map((record) => head.map((name) => record[name])),
    ),
  );

  const [third, first] = [expected[14], expected[12]];
  const names = {
    x: 'x position',
    v: 'v velocity',
    p: 'p own best',
    g: `g best of no. ${first.guide}`,
    r_p: 'rp random',
    r_g: 'rg random',
    inertia: 'ω v',
    own: 'φp rp (p − x)',
    social: 'φg rg (g − x)',
    'new v': 'New velocity',
    'new x': 'New position',
  };
  expect(rowsOf(screen.getByLabelText('The next move of particle 4'))).toEqual([
    ['Next move', 'x₃', 'x₁'],
    ...Object.entries(names).map(([key, name]) => [name, ...toDigits(4, [third[key], first[key]])]),
  ]);
});

test('the table of each bit is the library’s, and can be worked by hand', async () => {
  const settings = { problem: 'knapsack', dimensions: 12, particles: 5, omega: 0.9, phiP: 1.5 };
  await inspecting(settings, 2, 3);
  const { x, v, p, g, next } = moveOf(settings, 2, 3);
  expect([p, g]).not.toContainEqual(x);
  for (const d of range(12)) {
    fireEvent.change(screen.getByLabelText('Bit'), { target: { value: d + 1 } });
    const rows = rowsOf(screen.getByLabelText(`The next value of bit ${d + 1}`));
    const [rp, rg, draw] = [2, 3, 6].map((k) => cellOf(/\d[\d.e−]*/.exec(rows[k][0])[0]));
    const terms = [0.9 * v[d], 1.5 * rp * (p[d] - x[d]), 2 * rg * (g[d] - x[d])];
    const chance = 1 / (1 + Math.exp(-next.velocity[d]));
    // The random numbers are shown to three digits.
    expect(rows.map((row) => row[1])).toEqual([
      `${x[d]}, ${p[d]}, ${g[d]}`,
      toDigits(3, terms[0]),
      expect.closeTo(terms[1], 1.9),
      expect.closeTo(terms[2], 1.9),
      ...toDigits(3, [next.velocity[d], chance]),
      next.position[d],
    ]);
    expect(Math.max(-4, Math.min(4, total(terms)))).toBeCloseTo(next.velocity[d], 2);
    expect([draw < chance, rows[6][0].includes('not below')]).toEqual([
      next.position[d] === 1,
      next.position[d] === 0,
    ]);
  }
});

const CITIES = [
  [0, 0],
  [7, 1],
  [3, 9],
  [8, 6],
  [1, 5],
  [5, 4],
  [9, 9],
];
const TOUR = {
  problem: 'tsp',
  data: `x,y\n${CITIES.join('\n')}`,
  particles: 6,
  topology: 'global',
};
const legsOf = (tour) => tour.map((city, k) => [city, tour[(k + 1) % tour.length]]);
const lengthOf = (tour) =>
  total(
    legsOf(tour).map(([a, b]) =>
      Math.hypot(CITIES[a][0] - CITIES[b][0], CITIES[a][1] - CITIES[b][1]),
    ),
  );

/** Checks the tours at both ends of the inspector, and gives the lines between, with their items. */
function workingsOf({ x, next }) {
  const [first, ...lines] = document.querySelectorAll('.working');
  const [, length, tour] = /^length (.*): (.*)$/.exec(lines.pop().title);
  expect([first.title, cellOf(length), tour]).toEqual([
    x.join(' '),
    toDigits(5, lengthOf(next.position)),
    next.position.join(' '),
  ]);
  return lines.map(({ title, textContent }) => {
    const items = [...title.matchAll(/(\d+)[↔–](\d+)(?: \((.*?)\))?/g)].map((match) =>
      match.slice(1).filter(Boolean).map(Number),
    );
    expect(items).toHaveLength(Math.min(12, parseInt(title)));
    return { items, count: parseInt(title), factor: Number(/\d\.\d\d/.exec(textContent)?.[0]) };
  });
}

test.each(range(3))('the swaps of particle %i lead to the library’s tours', async (particle) => {
  const settings = { ...TOUR, algorithm: 'swap' };
  await inspecting(settings, 1, particle);
  const move = moveOf(settings, 1, particle);
  const [toOwn, toGuide, inertia, own, social, velocity] = workingsOf(move);
  const after = (swaps) =>
    swaps.reduce(
      (tour, [a, b]) => tour.map((city) => (city === a ? b : city === b ? a : city)),
      move.x,
    );
  const sum = [inertia, own, social].flatMap(({ items }) => items);
  expect([toOwn.items, toGuide.items, sum].map(after)).toEqual([
    move.p,
    move.g,
    move.next.position,
  ]);
  expect([velocity.count, velocity.items, inertia.factor]).toEqual([
    sum.length,
    sum.slice(0, 12),
    0.5,
  ]);
  for (const [part, whole] of [
    [own, toOwn],
    [social, toGuide],
  ]) {
    expect(part.items).toEqual(whole.items.slice(0, part.count));
    expect(Math.abs(part.count - part.factor * whole.count)).toBeLessThanOrEqual(1);
  }
});

test.each(range(3))(
  'the edges of particle %i are those that the library’s tours differ in',
  async (particle) => {
    const settings = { ...TOUR, algorithm: 'set-based' };
    await inspecting(settings, 1, particle);
    const move = moveOf(settings, 1, particle);
    const [toOwn, toGuide, inertia, own, social, velocity, likely] = workingsOf(move);
    const nameOf = ([a, b]) => `${Math.min(a, b)}–${Math.max(a, b)}`;
    const edgesOf = (items) => items.map(nameOf).toSorted();
    const lacking = (tour) =>
      edgesOf(legsOf(tour)).filter((edge) => !edgesOf(legsOf(move.x)).includes(edge));
    expect([toOwn, own, toGuide, social].map(({ items }) => edgesOf(items))).toEqual(
      [move.p, move.p, move.g, move.g].map(lacking),
    );
    const scaled = [inertia, own, social].flatMap(({ items }) => items);
    expect(velocity.count).toBe(new Set(edgesOf(scaled)).size);
    for (const edge of velocity.items)
      expect(edge[2]).toBe(
        Math.max(...scaled.filter((one) => nameOf(one) === nameOf(edge)).map((one) => one[2])),
      );
    expect(likely.items).toEqual(velocity.items.filter((edge) => edge[2] >= likely.factor));
  },
);
