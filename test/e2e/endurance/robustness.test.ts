import { expect, it } from 'vitest';
import { monkey, watchCanvasText } from '../support/monkey.ts';
import {
  button,
  countFrames,
  framesAsked,
  iterationOf,
  settled,
  setUpSite,
} from '../support/site.ts';

const site = setUpSite();
const ACTIONS = Number(process.env.MONKEY_ACTIONS ?? 400);
const SEED = Number(process.env.MONKEY_SEED ?? 1);

it(`survives ${ACTIONS} random actions`, { timeout: 180_000 + 300 * ACTIONS }, async () => {
  const page = await site.open('', { before: (one) => one.addInitScript(watchCanvasText) });
  page.on('filechooser', () => {});
  expect(await monkey(page, SEED, ACTIONS, site.problems)).toBeNull();
});

it('keeps the rest, and the link, working when a panel fails to load', async () => {
  const before = (page) => page.route('**/NetworkPanel*', (route) => route.abort());
  const page = await site.open('panel=network', { before, expectedError: /./ });
  await page.getByText('This panel could not be shown').waitFor();
  await button(page, 'Step').click();
  await expect.poll(() => iterationOf(page)).toBe(1);
  await expect.poll(() => page.url()).toContain('iteration=1');
});

it('is back at its first heap after 200 restarts and view changes', async () => {
  const page = await site.open('particles=500&dimensions=10', { fresh: true, before: countFrames });
  const client = await page.context().newCDPSession(page);
  async function churn(rounds) {
    await page.evaluate(async (count) => {
      const press = (name) =>
        [...document.querySelectorAll('button')].find((one) => one.textContent === name).click();
      for (let round = 0; round < count; round++) {
        for (const name of ['Restart', 'Compare', 'Tune', 'Lessons', 'Explore']) {
          press(name);
          await new Promise(requestAnimationFrame);
        }
        await psoLab.step(20);
      }
    }, rounds);
    // A landscape that is still being painted holds its samples.
    await expect.poll(() => framesAsked(page)).toBe(0);
    await page.requestGC();
    const [{ usedSize, backingStorageSize }, { nodes, jsEventListeners }] = await Promise.all([
      client.send('Runtime.getHeapUsage'),
      client.send('Memory.getDOMCounters'),
    ]);
    return { megabytes: (usedSize + (backingStorageSize ?? 0)) / 1e6, nodes, jsEventListeners };
  }
  // The first rounds fetch the views and compile their code, which rightly stays.
  for (const view of ['Compare', 'Tune', 'Lessons', 'Explore'])
    await button(page, view)
      .click()
      .then(() => settled(page));
  const before = await churn(15);
  const after = await churn(40);
  // One run that was not let go would hold over half a megabyte, and there are forty.
  expect(after.megabytes - before.megabytes).toBeLessThan(2);
  expect(after.nodes).toBeLessThanOrEqual(before.nodes * 1.1);
  expect(after.jsEventListeners).toBeLessThanOrEqual(before.jsEventListeners * 1.1);
});
