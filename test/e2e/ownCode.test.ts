import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runProgram } from '../support/students/program.ts';
import { button, downloadBy, iterationOf, setUpSite, swarmOf } from './support/site.ts';

const site = setUpSite();
const PROGRAM = { problem: 'ackley', particles: 20, iterations: 16, w: 0.6, c1: 1.8, c2: 1.8 };

/** The table as the three lines for Python write it, with no header. */
const fileOf = (options) => ({
  name: 'run.csv',
  mimeType: 'text/csv',
  buffer: Buffer.from(runProgram({ ...PROGRAM, ...options }).replace(/.*\n/, '')),
});

const heading = (page, name) => page.getByRole('heading', { name });

it('finds why a student’s swarm does not converge, and makes an animation of it', async () => {
  const page = await site.open('seed=2', { viewport: { width: 1366, height: 768 } });
  await page.getByRole('button', { name: /from your code/ }).click();
  const broken = fileOf({ bugs: ['aliased p'] });
  await page.getByLabel('Open a run of your own code…').setInputFiles(broken);

  await heading(page, 'The moves do not fit these w, c1 and c2').waitFor();
  expect(await page.getByLabel('Problem', { exact: true }).inputValue()).toBe('ackley');
  for (const name of ['w', 'c1', 'c2']) {
    await page.getByLabel(name, { exact: true }).fill(String(PROGRAM[name]));
    await page.keyboard.press('Enter');
  }
  await heading(page, 'Personal bests follow the particle').waitFor();
  const { y, height } = await page.locator('.finding').first().boundingBox();
  expect(y + height).toBeLessThan(768);

  // The second move is the first whose velocity is known.
  await button(page, 'Go to iteration 2').click();
  await expect.poll(() => iterationOf(page), { timeout: 20_000 }).toBe(2);
  const rows = String(broken.buffer).split('\n').slice(40, 60);
  const recorded = rows.map((row) => row.split(',').slice(2, 4).map(Number));
  expect((await swarmOf(page)).particles.map(({ position }) => position)).toEqual(recorded);

  await button(page, 'Share').click();
  await page.getByRole('tab', { name: 'Export, save and open' }).click();
  const gif = readFileSync(await (await downloadBy(page, 'Animation as GIF')).path());
  const frameCount = await page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: 'image/gif' });
    await decoder.tracks.ready;
    await decoder.completed;
    return decoder.tracks.selectedTrack.frameCount;
  }, gif.toString('base64'));
  expect(frameCount).toBe(1 + PROGRAM.iterations * 4);
  await page.keyboard.press('Escape');

  await page.getByLabel('Open another run…').setInputFiles(fileOf());
  await heading(page, 'The moves follow the rule').waitFor();
});
