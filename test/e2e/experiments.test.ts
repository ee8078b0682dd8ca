import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createSwarm } from '../../src/host/library.ts';
import { LIGHT } from '../../src/render/palette.ts';
import { countColour, imageOf } from './support/pixels.ts';
import { button, downloadBy, iterationOf, runExperiment, setUpSite } from './support/site.ts';

const site = setUpSite();
const withCores = (count) => (page) =>
  page.addInitScript(
    (value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }),
    count,
  );

async function exported(page, name) {
  await button(page, 'Share').click();
  await page.getByRole('tab', { name: 'Export, save and open' }).click();
  const text = readFileSync(await (await downloadBy(page, name)).path(), 'utf8');
  await button(page, 'Close').click();
  return text;
}

it('runs the swarms side by side from one start, on one transport', async () => {
  const page = await site.open('view=compare&problem=sphere&layers=none');
  const lanes = page.locator('.lane canvas[data-layer=swarm]');
  await expect
    .poll(() => page.locator('.lane h2').allInnerTexts())
    .toEqual([' Global', ' Ring', ' Von Neumann']);
  const pictures = async () => new Set(await Promise.all((await lanes.all()).map(imageOf))).size;
  await expect.poll(() => countColour(lanes.last(), LIGHT.ink)).toBeGreaterThan(100);
  await expect.poll(pictures).toBe(1);
  await page.evaluate(() => psoLab.step(12));
  await expect.poll(pictures).toBe(3);
  const best = createSwarm({ problem: 'sphere', topology: 'ring' }).step(12).best.value;
  await expect
    .poll(() => page.locator('.lane .note').nth(1).innerText())
    .toContain(`Best ${Number(best.toPrecision(3))}`);
});

it('gives the same results with any number of workers, and keeps a label as text', async () => {
  const tables = [];
  for (const cores of [1, 5]) {
    const page = await site.open('view=compare&runs=12&swarms=label:%3D1%2B1;omega:0.3', {
      before: withCores(cores),
    });
    await runExperiment(page);
    await expect.poll(() => page.workers().length).toBe(cores);
    tables.push(await exported(page, 'Runs as CSV'));
  }
  expect(tables[1]).toBe(tables[0]);
  const [label, seed, score] = tables[0].split('\r\n')[1].split(',');
  expect([label, seed, Number(score)]).toEqual([
    "'=1+1",
    '1',
    createSwarm({ maxEvaluations: 3000 }).run().best.value,
  ]);
});

it('shows the error of a job that throws, and runs the next experiment on the same workers', async () => {
  const page = await site.open('view=compare&runs=10&budget=300');
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.jobsSent = 0;
    Worker.prototype.postMessage = function (jobs) {
      postMessage.call(this, window.jobsSent === 0 ? [{ ...jobs[0], seeds: null }] : jobs);
      window.jobsSent += jobs.length;
    };
  });
  await button(page, 'Run experiment').click();
  expect(await page.getByRole('alert').innerText()).toMatch(/^The experiment failed: TypeError/);
  await page.evaluate(() => (window.jobsSent = 1));
  await runExperiment(page);
  // Three swarms, and five seeds to a job.
  expect(await page.evaluate(() => window.jobsSent)).toBe(1 + 6);
});

it('opens a run in Explore, and finds the experiment again on Back', async () => {
  const page = await site.open('view=compare&runs=10');
  const verdicts = await runExperiment(page);
  await expect.poll(() => page.url()).toContain('autorun=true');
  await page.getByLabel('Watch a run in Explore').selectOption({ index: 6 });
  expect(await page.evaluate(() => psoLab.swarm.settings)).toMatchObject({
    topology: 'ring',
    maxEvaluations: 3000,
  });
  await expect.poll(() => page.url()).not.toContain('compare');
  await page.goBack();
  expect(await page.getByRole('list', { name: 'Verdicts' }).innerText()).toBe(verdicts);
});

it('takes its scene from Explore, and lets a swarm be changed', async () => {
  const page = await site.open('problem=booth');
  await button(page, 'Compare this swarm with others').click();
  await button(page, 'Change Ring').click();
  await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('bare-bones');
  await button(page, 'Done').click();
  await expect.poll(() => page.locator('.lane h2').nth(1).innerText()).toContain('Bare Bones');
  expect(await page.evaluate(() => psoLab.swarm.settings.problem)).toBe('booth');
});

it('draws the bias experiment', async () => {
  const page = await site.open('view=compare&experiment=bias&runs=5&budget=600&autorun=true');
  await page.getByRole('img', { name: 'Directions of steps' }).waitFor();
  expect(await exported(page, 'Results as SVG')).toContain('Standard PSO 2011');
});

it('maps performance, tunes, re-measures the winner, and opens a cell', async () => {
  const page = await site.open('view=tune&cells=8&repeats=3&tuner=pso');
  expect(await runExperiment(page)).toContain('default');
  const map = page.getByRole('application');
  await expect.poll(() => countColour(map, LIGHT.groundBest)).toBeGreaterThan(1000);
  expect((await exported(page, 'Cells as CSV')).trim().split('\r\n')).toHaveLength(1 + 64);
  await map.press('ArrowRight');
  await map.press('Enter');
  // The centre of column 5 and row 4, of 8.
  expect(await page.evaluate(() => psoLab.swarm.settings)).toMatchObject({
    omega: 0.5125,
    phiP: 2.25,
    phiG: 2.25,
  });
  await expect.poll(() => iterationOf(page)).toBeGreaterThan(0);
});

it('offers the tuner only where it is among the controls', async () => {
  const page = await site.open('view=tune&controls=play,tuner');
  await button(page, 'Tune with LUS').waitFor();
  await page.evaluate(() => psoLab.set({ controls: ['play'] }));
  await page.getByText('Let an optimizer tune it').waitFor({ state: 'detached' });
  expect(await button(page, 'Run experiment').count()).toBe(1);
});

it('shows the time left, and stops its workers on Cancel', async () => {
  const page = await site.open('view=tune&repeats=300&autorun=true');
  await page.getByText(/About \d+ (s|min) left/).waitFor();
  const busy = page.workers();
  expect(busy.length).toBeGreaterThan(0);
  await button(page, 'Cancel').click();
  await button(page, 'Run experiment').waitFor();
  await expect.poll(() => page.workers().filter((worker) => busy.includes(worker))).toEqual([]);
});
