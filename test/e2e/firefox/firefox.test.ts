import { launch } from 'puppeteer-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { findProgram } from '../../../scripts/browser.js';
import { MAIN_VIEWS } from '../support/mainViews.ts';
import { IN_BROWSER, inNode, SCENES } from '../support/sameEverywhere.ts';
import { serveBuild } from '../support/site.ts';

let site, browser, page;
const errors = [];

beforeAll(async () => {
  const executablePath = findProgram('FIREFOX_PATH', ['firefox', 'firefox-esr']);
  if (!executablePath) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  site = await serveBuild();
  browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1366, height: 768 },
  });
  page = await browser.newPage();
  page.on('pageerror', (error) => errors.push(String(error)));
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

it('gives the same bits as Node for every algorithm, problem and topology', async () => {
  await page.goto(site.host(`<script src="${site.url}pso-lab.js"></script>`));
  const results = await page.evaluate(IN_BROWSER);
  expect(SCENES.filter((scene, k) => results[k] !== inNode(scene))).toEqual([]);
});

it.each(MAIN_VIEWS)('shows "%s" without an error', async (link, isShown) => {
  await page.goto('about:blank');
  await page.goto(site.url + link);
  await page.waitForSelector('.lab');
  await page.waitForFunction(isShown);
  expect(errors).toEqual([]);
});

it('lets a value be typed into the element, unheard by the host', async () => {
  const listener = `<script>heard = []; addEventListener('keydown', ({ key }) => heard.push(key), true)</script>`;
  await page.goto(
    site.host(`<script src="${site.url}pso-lab.js"></script><pso-lab></pso-lab>${listener}`),
  );
  const field = await page.waitForFunction(() =>
    document.querySelector('pso-lab')?.shadowRoot?.querySelector('[aria-label="Inertia value"]'),
  );
  await field.evaluate((input) => [input.focus(), input.select()].length);
  await page.keyboard.type('0.5');
  await page.keyboard.press('Enter');
  await page.keyboard.press('PageDown');
  expect(
    await page.evaluate(() => [document.querySelector('pso-lab').swarm.settings.omega, heard]),
  ).toEqual([0.5, ['PageDown']]);
});
