import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, it } from 'vitest';
import { MAIN_VIEWS } from '../support/mainViews.ts';
import { IN_BROWSER, inNode, SCENES } from '../support/sameEverywhere.ts';
import { serveBuild } from '../support/site.ts';
import { launchWebKit } from '../support/webDriver.ts';

/** The driver does not report a page's errors, so the page collects them. */
const COLLECT_ERRORS = `<script>
  errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  console.error = (...parts) => errors.push(parts.join(' '));
</script>`;
const [ENTER, PAGE_DOWN] = ['\uE007', '\uE00F'];

let site, browser;

beforeAll(async () => {
  site = await serveBuild();
  const page = readFileSync(join(inject('dist'), 'index.html'), 'utf8');
  writeFileSync(
    join(inject('dist'), 'watched.html'),
    page.replace('<title>', `${COLLECT_ERRORS}<title>`),
  );
  browser = await launchWebKit();
});

afterAll(async () => {
  await browser?.close();
  site?.close();
});

const until = (expression) =>
  expect.poll(() => browser.evaluate(`Boolean(${expression})`), { timeout: 60_000 }).toBe(true);

async function keepScreenshot(name) {
  if (!process.env.SCREENSHOTS) return;
  // A landscape is shaded over several frames.
  await browser.evaluate(
    '(async () => { for (let k = 0; k < 30; k++) await new Promise(requestAnimationFrame); })()',
  );
  writeFileSync(join(process.env.SCREENSHOTS, `webkit ${name}.png`), await browser.screenshot());
}

it('gives the same bits as Node for every algorithm, problem and topology', async () => {
  await browser.goto(site.host(`<script src="${site.url}pso-lab.js"></script>`));
  const results = await browser.evaluate(IN_BROWSER);
  expect(SCENES.filter((scene, k) => results[k] !== inNode(scene))).toEqual([]);
});

it.each(MAIN_VIEWS)('shows "%s" without an error', async (link, isShown) => {
  await browser.goto(`${site.url}watched.html${link}`);
  await until(`document.querySelector('.lab') && (${isShown})()`);
  expect(await browser.evaluate('errors')).toEqual([]);
  await keepScreenshot(link.replaceAll(/\W/g, ' ').trim() || 'explore');
});

it('shows the element in a flex row at the height given, and keeps its typing from the host', async () => {
  await browser.goto(
    site.host(`${COLLECT_ERRORS}<script src="${site.url}pso-lab.js"></script>
      <div style="display:flex"><pso-lab style="height:450px"></pso-lab></div>
      <script>heard = []; addEventListener('keydown', ({ key }) => heard.push(key), true)</script>`),
  );
  const element = `document.querySelector('pso-lab')`;
  const inside = (selector) => `${element}.shadowRoot.querySelector('${selector}')`;
  await until(`${inside('.lab')}?.offsetHeight === 450 && ${inside('.lab')}.offsetWidth === 720`);
  const field = inside('[aria-label="Inertia value"]');
  await browser.evaluate(`[${field}.focus(), ${field}.select()]`);
  await browser.type(`0.5${ENTER}${PAGE_DOWN}`);
  await until('heard.length > 0');
  expect(await browser.evaluate(`[${element}.swarm.settings.omega, heard, errors]`)).toEqual([
    0.5,
    ['PageDown'],
    [],
  ]);
  await keepScreenshot('element');
});
