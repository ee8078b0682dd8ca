import { join } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, inject, it } from 'vitest';
import { keepScreenshot, shadeOf } from '../support/embedded.ts';
import { frames, setUpSite } from '../support/site.ts';

const site = setUpSite();
let reactScript;

/** A React page as a host would bundle it. It puts a `<PsoLab>` in the place of each `<pso-lab>`. */
beforeAll(async () => {
  const outDir = join(inject('dist'), 'react-host');
  await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: {
      alias: { 'pso-lab/react': join(inject('dist'), 'lib/react.js') },
      dedupe: ['react', 'react-dom'],
    },
    build: {
      outDir,
      minify: false,
      copyPublicDir: false,
      lib: { entry: 'test/e2e/support/reactHost.ts', formats: ['es'], fileName: () => 'host.js' },
    },
  });
  reactScript = `<script type="module" src="${site.url}react-host/host.js"></script>`;
});

describe.each([
  ['<pso-lab>', () => `<script src="${site.url}pso-lab.js"></script>`],
  ['<PsoLab>', () => reactScript],
])('%s', (_, script) => {
  async function open(html, options) {
    const page = await site.visit(site.host(script() + html), options);
    await page.locator('.lab').last().waitFor();
    return page;
  }
  const LAB = '<pso-lab></pso-lab>';

  it.each([1366, 360])(
    'has a usable width in any container, in a window of %i px',
    async (width) => {
      const containers = [
        'display:flex',
        'display:flex;flex-direction:column;align-items:center',
        'display:grid;place-items:center',
        'display:grid;grid-template-columns:auto;justify-content:center',
        'display:inline-block',
        'float:left',
        'display:table-cell',
        'width:fit-content',
        'width:min-content',
        'position:absolute',
      ];
      const page = await open(
        containers
          .map((style) => `<div><div style="${style}">${LAB}</div></div><br clear="all">`)
          .join(''),
        { viewport: { width, height: 768 } },
      );
      const widths = () =>
        page.locator('.lab').evaluateAll((all) => all.map((lab) => lab.offsetWidth));
      const usual = Math.min(720, width - 16);
      await expect
        .poll(widths)
        .toEqual([...Array(8).fill(usual), 280, expect.toSatisfy((last) => last >= usual)]);
    },
  );

  it('looks the same whatever the host’s rules say', async () => {
    const rules = `text-transform: uppercase; letter-spacing: 3px; word-spacing: 9px; text-align: center;
      font: italic small-caps 900 40px/3 serif; color: red; text-indent: 2em; white-space: pre;
      text-shadow: 1px 1px red; text-decoration: underline; direction: rtl; word-break: break-all;
      -webkit-text-fill-color: red; -webkit-text-stroke: 1px red; fill: red; stroke: red;
      list-style: square; accent-color: red; --ink: red; --frame-height: 1px; --tint: red`;
    const pages = [];
    for (const css of ['', rules.replaceAll(/;|$/g, ' !important;')])
      pages.push(await open(`<style>* { ${css} }</style><div><pso-lab></pso-lab></div>`));
    // The landscape is shaded over several frames, and no style reaches into a canvas.
    const pictureOf = (page) => page.locator('.lab').screenshot({ mask: [page.locator('.plot')] });
    await expect
      .poll(async () => (await pictureOf(pages[1])).equals(await pictureOf(pages[0])))
      .toBe(true);
  });

  it('fits the height that it is given, and grows back', async () => {
    const page = await open(`<div style="width:900px">
      <pso-lab style="height:420px"></pso-lab>
      <pso-lab style="max-height:420px;padding:10px"></pso-lab>
      <div style="height:420px"><pso-lab style="max-height:100%"></pso-lab></div>
      <div style="height:420px;display:flex;flex-direction:column">${LAB}</div>
      <pso-lab style="height:420px" controls="all"></pso-lab>${LAB}</div>`);
    const heights = (selector) =>
      page.locator(selector).evaluateAll((all) => all.map((one) => one.offsetHeight));
    const natural = expect.toSatisfy((height) => height > 600);
    await expect.poll(() => heights('.host-box')).toEqual([420, 420, 420, 420, 420, natural]);
    // Only the one with every control has to scroll.
    await expect.poll(() => heights('.lab')).toEqual([420, 420, 420, 420, natural, natural]);
    await keepScreenshot(page, 'given height');
    await page
      .locator('.lab')
      .nth(1)
      .evaluate((lab) => (lab.getRootNode().host.style.maxHeight = ''));
    await expect.poll(async () => (await heights('.lab'))[1]).toEqual(natural);
  });

  it('takes the page’s shade, and follows it', async () => {
    const page = await open(`<style></style><main>${LAB}</main>`, { colorScheme: 'dark' });
    const shade = () => shadeOf(page.locator('.lab'));
    expect(await shade()).toBe('light');
    for (const [css, expected] of [
      [':root { color-scheme: light dark }', 'dark'],
      [':root { color-scheme: dark } main { background: #fff }', 'light'],
      ['body { background: oklch(0.2 0.02 250) }', 'dark'],
      ['main { background: #0001 }', 'light'],
      ['main { background: linear-gradient(#000, #123); color: #eee }', 'dark'],
      ['', 'light'],
      ['@media (prefers-color-scheme: dark) { body { background: #111 } }', 'dark'],
    ]) {
      await page.evaluate((text) => (document.querySelector('style').textContent = text), css);
      await expect.poll(shade, { message: css }).toBe(expected);
    }
    await page.emulateMedia({ colorScheme: 'light' });
    await expect.poll(shade).toBe('light');
  });

  it('keeps every event of a key that it uses, in both phases, and passes on the others once', async () => {
    const page = await open(`<pso-lab controls="all"></pso-lab><pso-lab embed="false"></pso-lab>`);
    await page.evaluate(() => {
      window.heard = [];
      for (const type of ['keydown', 'keypress', 'keyup'])
        for (const capture of [true, false])
          addEventListener(type, (event) => heard.push(`${type} ${event.key}`), capture);
    });
    const lab = page.locator('.lab').first();
    for (const [control, ...keys] of [
      [lab.getByLabel('Inertia value'), '.', 'Backspace', 'Home', 'Enter', 'Escape'],
      [lab.getByRole('slider', { name: 'Inertia' }), 'ArrowLeft', 'ArrowUp'],
      [lab.getByRole('radio').first(), 'ArrowDown', 'Space'],
      [lab.getByRole('button', { name: 'Step', exact: true }), 'Space', 'Enter'],
      [lab.locator('[role=tabpanel] [tabindex="0"]').first(), 'ArrowUp'],
      [lab.getByRole('tab').first(), 'ArrowRight'],
      [lab.getByRole('combobox').first(), 'ArrowDown', 's'],
      [lab, 'r', 'ArrowRight'],
      [page.getByRole('button', { name: 'Keys and gestures' }), 'Enter'],
      [page.getByRole('button', { name: 'Close' }), 'b', 'ArrowDown'],
    ])
      for (const key of keys) await control.press(key);
    expect(await page.evaluate(() => heard)).toEqual([]);
    await page.getByRole('button', { name: 'Close' }).click();

    const select = lab.getByRole('combobox').first();
    const chosen = await select.inputValue();
    await select.press('PageDown');
    await lab.press('Escape');
    expect(await page.evaluate(() => heard)).toEqual(
      ['keydown PageDown', 'keyup PageDown', 'keydown Escape', 'keyup Escape'].flatMap((one) => [
        one,
        one,
      ]),
    );
    expect(await select.inputValue()).toBe(chosen);
  });

  it('stops seeking when it is removed', async () => {
    const page = await open('<pso-lab iteration="100000000"></pso-lab>');
    await page.evaluate(() => (window.lab ??= document.querySelector('pso-lab')).swarm.iteration);
    const iteration = () => page.evaluate(() => lab.swarm.iteration);
    const first = await iteration();
    await expect.poll(iteration).toBeGreaterThan(first);
    await page.evaluate(async () => {
      const seek = lab.seek(99_000_000);
      if (window.unmount) unmount();
      else lab.remove();
      await seek;
    });
    const reached = await iteration();
    await frames(page, 10);
    expect([await iteration(), await page.locator('.lab').count()]).toEqual([reached, 0]);
  });
});
