import { expect, it } from 'vitest';
import { frameCode } from '../../../src/export/embedCode.ts';
import { createSwarm } from '../../../src/host/library.ts';
import { DARK } from '../../../src/render/palette.ts';
import { print } from '../support/paper.ts';
import { canvasOf, countColour } from '../support/pixels.ts';
import { openDeck } from '../support/reveal.ts';
import { setUpSite } from '../support/site.ts';

const site = setUpSite();
const script = () => `<script src="${site.url}pso-lab.js"></script>`;
const frame = (link) =>
  `<iframe src="${site.url}#v=1&embed=true&${link}" width="100%" height="560"></iframe>`;

function expectHandout({ text, ground, dark, inertia, dotsPerInch }) {
  expect(text).toMatch(/Inertia/);
  expect(text).toContain('0.7298');
  expect(text).not.toMatch(/\b(Play|Step|Restart|Share|Present|Follow)\b/);
  // Even the surface, which is the smallest, covers 4 × 3 cm of the sheet's 21 × 29.7.
  expect(ground).toBeGreaterThan((4 * 3) / (21 * 29.7));
  expect(dark).toBeLessThan(0.02);
  expect(inertia).toBeGreaterThan(1e-4);
  expect(Math.min(...dotsPerInch)).toBeGreaterThan(150);
}

it('prints seven embeds that were never scrolled to, each whole, sharp and on white', async () => {
  const levy = { run: { settings: { problem: 'levy' }, changes: [] }, page: { iteration: 7 } };
  const embeds = [
    '<pso-lab problem="ackley" iteration="3" theme="dark"></pso-lab>',
    frame('problem=booth&iteration=4&theme=dark'),
    '<pso-lab problem="himmelblau" plot="surface" iteration="5"></pso-lab>',
    '<pso-lab problem="sphere" iteration="6000" particles="10"></pso-lab>',
    frameCode(site.url, levy, 560).replace('<iframe', '<iframe sandbox="allow-scripts"'),
    '<div class="paper-only"><pso-lab problem="beale" iteration="8"></pso-lab></div>',
    '<pso-lab problem="griewank" dimensions="5" iteration="9"></pso-lab>',
  ];
  // The gaps would put a break inside each embed, if it allowed one.
  const html = `<style>@media screen { .paper-only { display: none } }</style>${script()}${embeds.join('<div style="height:420px"></div>')}`;
  const page = await site.visit(site.host(html), { colorScheme: 'dark' });
  for (const plot of [
    page.locator('.plot').nth(4),
    canvasOf(page, 'surface'),
    ...[0, 1].map((k) => page.locator('iframe').nth(k).contentFrame().locator('.plot')),
  ])
    await plot.waitFor({ state: 'attached' });
  expect(await page.evaluate(() => scrollY)).toBe(0);
  const sheets = (await print(page)).filter(({ text }) => text.trim());
  expect(
    sheets.map(({ text }) => /on (\w+), iteration ([\d,]+)/.exec(text)?.slice(1).join(' ')),
  ).toEqual([
    'Ackley 3',
    'Booth 4',
    'Himmelblau 5',
    'Sphere 6,000',
    'Levy 7',
    'Beale 8',
    'Griewank 9',
  ]);
  sheets.forEach(expectHandout);
  const { value } = createSwarm({ problem: 'ackley' }).step(3).best;
  expect(sheets[0].text).toContain(`Best ${Number(value.toPrecision(4))}`);
  await expect.poll(() => countColour(canvasOf(page, 'swarm'), DARK.ink)).toBeGreaterThan(100);
});

it('prints the results of experiments that were waiting to be seen', async () => {
  const html = `${script()}<div style="height:1100px"></div><pso-lab view="compare" autorun runs="5" budget="300"></pso-lab><pso-lab view="tune" budget="300"></pso-lab>`;
  const page = await site.visit(site.host(html));
  await page.locator('.lanes').waitFor();
  await page.locator('.tune').waitFor();
  const sheets = await print(page);
  const text = sheets.map((sheet) => sheet.text).join(' ');
  expect(text).toContain('Final error of each run');
  expect(text).toContain('A rough preview');
  expect(text).not.toMatch(/Run experiment|Cancel/);
  expect(sheets.at(-1).ground).toBeGreaterThan(0.05);
});

it('prints the lab itself on one sheet', async () => {
  const page = await site.open('problem=himmelblau&iteration=9&theme=dark');
  const sheets = await print(page);
  expect(sheets).toHaveLength(1);
  expectHandout(sheets[0]);
  expect(sheets[0].text).toMatch(/Diversity/);
});

it('prints every slide of reveal.js’s ?print-pdf', async () => {
  const slides = [
    '<pso-lab problem="ackley" iteration="3" style="height:540px"></pso-lab>',
    frame('problem=booth&iteration=4'),
    '<pso-lab problem="levy" iteration="5" style="height:540px"></pso-lab>',
  ].map((embed) => `<section><h3>A swarm</h3>${embed}</section>`);
  const page = await openDeck(site, slides.join('') + script(), { query: '?print-pdf' });
  await page.locator('.pdf-page').nth(2).waitFor();
  await page.locator('.plot').nth(1).waitFor();
  await page.frameLocator('iframe').locator('.plot').waitFor();
  const sheets = await print(page, { preferCSSPageSize: true, printBackground: true });
  expect(sheets.map(({ text }) => /on (\w+), iteration/.exec(text)?.[1])).toEqual([
    'Ackley',
    'Booth',
    'Levy',
  ]);
  sheets.forEach(expectHandout);
});
