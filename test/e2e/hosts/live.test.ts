import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { shadeOf } from '../support/embedded.ts';
import { MAIN_VIEWS } from '../support/mainViews.ts';
import { button, setUpSite } from '../support/site.ts';

const site = setUpSite();
const withElement = (html, options) =>
  site.visit(site.host(`<script src="${site.url}pso-lab.js"></script>${html}`), options);

it('opens a lesson, a step and a view from live attributes, as a fresh element would', async () => {
  const { steps } = JSON.parse(readFileSync('src/lessons/texts/03-inertia.json', 'utf8'));
  const page = await withElement(
    '<pso-lab problem="booth" controls="play"></pso-lab><pso-lab lesson="inertia"></pso-lab><pso-lab lesson="inertia" step="2"></pso-lab>',
  );
  const labs = page.locator('pso-lab');
  const live = labs.first();
  const settingsOf = (lab) => lab.evaluate((element) => element.swarm.settings);
  for (const [name, value, step] of [
    ['lesson', 'inertia', 1],
    ['step', '2', 2],
  ]) {
    await live.evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
    await live.getByRole('heading', { name: steps[step - 1].title }).waitFor();
    await labs.nth(step).locator('.plot').first().waitFor();
    await expect.poll(() => settingsOf(live)).toEqual(await settingsOf(labs.nth(step)));
  }
  await live.evaluate((element) => element.removeAttribute('lesson'));
  await live.locator('.lesson').waitFor({ state: 'detached' });
  expect(await settingsOf(live)).toMatchObject({ problem: 'booth' });
  await live.evaluate((element) => element.setAttribute('view', 'compare'));
  await live.locator('.lanes').waitFor();
});

it('gives a frame of the same origin the page’s shade, to its very bottom', async () => {
  const page = await site.visit(
    site.host(`<iframe width="900" height="2000" src="${site.url}#embed=true"></iframe>`),
    { colorScheme: 'dark' },
  );
  const lab = page.frameLocator('iframe').locator('.lab');
  expect(await shadeOf(lab)).toBe('light');
  await page.evaluate(() => (document.body.style.background = '#111'));
  await expect.poll(() => shadeOf(lab)).toBe('dark');
  const backgrounds = () =>
    lab.evaluate((root) =>
      [root, document.documentElement].map((one) => getComputedStyle(one).backgroundColor),
    );
  await expect.poll(async () => new Set(await backgrounds()).size).toBe(1);
});

it('names a theme in both kinds of embed code', async () => {
  const page = await site.open('seed=2', { colorScheme: 'dark' });
  await button(page, 'Share').click();
  await page.getByRole('tab', { name: 'Embed' }).click();
  const code = () => page.getByRole('textbox', { name: 'Embed code' }).inputValue();
  expect(await code()).toContain('theme=light');
  await page.getByLabel('Kind of embed code').selectOption('element');
  await page.getByLabel('Theme of the embed').selectOption('dark');
  expect(await code()).toContain('theme="dark"');
});

/** Removes what Chrome 111, Firefox 121 or Safari 16.4 lacks. */
function removeNewerApis() {
  const iterators = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  for (const [owner, names] of [
    [URL, 'canParse parse'],
    [URLSearchParams.prototype, 'size'],
    [Object, 'groupBy'],
    [Map, 'groupBy'],
    [Array, 'fromAsync'],
    [Promise, 'withResolvers try'],
    [AbortSignal, 'any'],
    [RegExp, 'escape'],
    [Math, 'sumPrecise f16round'],
    [String.prototype, 'isWellFormed toWellFormed'],
    [Set.prototype, 'union intersection difference symmetricDifference isSubsetOf isSupersetOf'],
    [iterators, 'map filter take drop flatMap reduce toArray forEach some every find'],
    [ArrayBuffer.prototype, 'transfer resize'],
    [Uint8Array.prototype, 'toBase64 toHex'],
    [Blob.prototype, 'bytes'],
    [Element.prototype, 'checkVisibility computedStyleMap'],
    [HTMLElement.prototype, 'showPopover hidePopover togglePopover'],
    [CanvasRenderingContext2D.prototype, 'reset filter letterSpacing'],
    [window, 'requestIdleCallback scheduler Iterator Float16Array ClipboardItem'],
  ])
    for (const name of names.split(' ')) delete owner[name];
}
const asOldBrowser = { before: (page) => page.addInitScript(removeNewerApis) };

it.each(MAIN_VIEWS)(
  'shows "%s" without the APIs that older browsers lack',
  async (link, isShown) => {
    const page = await site.open(link.slice(1), asOldBrowser);
    await page.waitForFunction(isShown);
    expect(await page.getByRole('alert').count()).toBe(0);
  },
);

it('reads lab-url without them', async () => {
  const page = await withElement(
    '<pso-lab lab-url="/lab/"></pso-lab><pso-lab lab-url="http://"></pso-lab>',
    asOldBrowser,
  );
  await page.locator('.lab').nth(1).waitFor();
  expect(await page.getByRole('link').getAttribute('href')).toBe(`${site.origin}lab/#v=1`);
});
