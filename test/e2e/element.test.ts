import { expect, it } from 'vitest';
import { createSwarm } from '../../src/host/library.ts';
import { button, countFrames, framesAsked, setUpSite } from './support/site.ts';

const site = setUpSite();
const withElement = (html, options) =>
  site.visit(site.host(`<script src="${site.url}pso-lab.js"></script>${html}`), options);
const iterations = (page) =>
  page.locator('pso-lab').evaluateAll((labs) => labs.map((lab) => lab.swarm.iteration));

it('keeps ten on one page independent, and leaves the host alone', async () => {
  const labs = Array.from(
    { length: 10 },
    (_, k) => `<pso-lab seed="${k}" phi-p="1.2"></pso-lab>`,
  ).join('');
  const page = await withElement(
    `<style>body { font-size: 40px; letter-spacing: 9px } button { color: red !important }</style><p class="note">Host</p>${labs}`,
  );
  const address = page.url();
  await page.locator('pso-lab').evaluateAll((all) => Promise.all(all.map((lab, k) => lab.step(k))));
  expect(
    await page.locator('pso-lab').evaluateAll((all) => all.map((lab) => lab.swarm.best)),
  ).toEqual(
    Array.from({ length: 10 }, (_, seed) => createSwarm({ seed, phiP: 1.2 }).step(seed).best),
  );
  await page.keyboard.press('ArrowRight');
  const third = page.locator('pso-lab').nth(2);
  await third.getByRole('img').click();
  await page.keyboard.press('ArrowRight');
  await expect.poll(() => iterations(page)).toEqual([0, 1, 3, 3, 4, 5, 6, 7, 8, 9]);

  // The host page declares no encoding, so this also shows that the script is plain ASCII.
  expect(await third.getByRole('math').innerText()).toContain('ω');
  const styleOf = (element) =>
    ['color', 'fontSize', 'letterSpacing'].map((name) => getComputedStyle(element)[name]);
  expect(await button(third, 'Step').evaluate(styleOf)).toEqual([
    'rgb(27, 36, 48)',
    '13.5px',
    'normal',
  ]);
  expect(await page.getByText('Host').evaluate(styleOf)).toEqual(['rgb(0, 0, 0)', '40px', '9px']);
  expect([
    page.url(),
    await page.evaluate(() => [
      window.psoLab,
      document.adoptedStyleSheets.length,
      document.fonts.size,
    ]),
  ]).toEqual([address, [undefined, 0, 0]]);
});

it('follows its attributes live, with a notice for a bad one, and sends events', async () => {
  const page = await withElement(
    '<pso-lab problem="booth" iteration="5" max-iterations="9"></pso-lab>',
  );
  const element = page.locator('pso-lab');
  await page.getByText('Iteration 5', { exact: true }).waitFor();
  const events = await element.evaluate(async (lab) => {
    const heard = [];
    for (const name of ['change', 'iteration', 'finish'])
      document.addEventListener(`pso-${name}`, ({ detail }) =>
        heard.push([name, detail.iteration]),
      );
    lab.setAttribute('omega', '0,4');
    lab.setAttribute('topology', 'star-shaped');
    await lab.step(10);
    return heard;
  });
  // A busy machine also tells of iterations on the way.
  expect(events.filter(([name, at]) => name !== 'iteration' || at === 9)).toEqual([
    ['change', 5],
    ['iteration', 9],
    ['finish', 9],
  ]);
  expect(await element.evaluate((lab) => lab.swarm.best)).toEqual(
    createSwarm({ problem: 'booth' }).step(5).set({ omega: 0.4 }).step(4).best,
  );
  expect(await page.getByRole('alert').innerText()).toContain('topology cannot be "star-shaped"');
  await element.evaluate((lab) =>
    ['omega', 'topology'].forEach((name) => lab.removeAttribute(name)),
  );
  await page.getByRole('alert').waitFor({ state: 'detached' });
  expect(await element.evaluate((lab) => lab.swarm.settings.omega)).toBe(0.7298);
});

it('rests on a faded slide, and has no link for an address that is a script', async () => {
  const page = await withElement(
    '<section style="opacity:0"><pso-lab autoplay lab-url="javascript:alert(1)"></pso-lab></section>',
    { before: countFrames },
  );
  await page.locator('.lab').waitFor();
  expect([
    await framesAsked(page),
    await iterations(page),
    await page.getByRole('link').count(),
  ]).toEqual([0, [0], 0]);
  await page.locator('body > section').evaluate((slide) => (slide.style.opacity = '1'));
  await expect.poll(async () => (await iterations(page))[0]).toBeGreaterThan(0);
});

it('keeps its run when moved, and releases everything when removed', async () => {
  const page = await withElement(
    '<div></div><pso-lab autoplay speed="60"></pso-lab><pso-lab view="tune" autorun repeats="500"></pso-lab>',
    { before: countFrames, viewport: { width: 900, height: 1600 } },
  );
  await expect.poll(async () => (await iterations(page))[0]).toBeGreaterThan(5);
  await expect.poll(() => page.workers().length).toBeGreaterThan(0);
  await page.evaluate(() =>
    document.querySelector('div').append(document.querySelector('pso-lab')),
  );
  expect((await iterations(page))[0]).toBeGreaterThan(5);
  await page.evaluate(() => {
    window.gone = [...document.querySelectorAll('pso-lab')].flatMap((lab) => [
      new WeakRef(lab),
      new WeakRef(lab.swarm),
    ]);
    document.body.replaceChildren();
  });
  await expect.poll(() => framesAsked(page)).toBe(0);
  await expect.poll(() => page.workers().length).toBe(0);
  await expect
    .poll(() =>
      page.requestGC().then(() => page.evaluate(() => gone.filter((ref) => ref.deref()).length)),
    )
    .toBe(0);
});
