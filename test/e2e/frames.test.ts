import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, it } from 'vitest';
import { createSwarm } from '../../src/host/library.ts';
import { LIGHT } from '../../src/render/palette.ts';
import { escapeHtml } from '../../src/export/html.ts';
import { canvasOf, countColour } from './support/pixels.ts';
import {
  button,
  countFrames,
  framesAsked,
  iterationOf,
  runExperiment,
  setUpSite,
} from './support/site.ts';

const site = setUpSite();
const LISTENER = `<script>window.heard = []; addEventListener('message', ({ data }) => heard.push(data))</script>`;
const frameTag = (link, more = '') =>
  `<iframe ${more} width="600" height="450" src="${site.url}#embed=true&${link}"></iframe>`;

async function labIn(page) {
  const frame = await (await page.locator('iframe').first().elementHandle()).contentFrame();
  await frame.locator('.lab').waitFor({ state: 'attached' });
  return frame;
}

async function expectToPlay(lab) {
  await button(lab, 'Play').click();
  await expect.poll(() => iterationOf(lab)).toBeGreaterThan(1);
  await expect.poll(() => countColour(canvasOf(lab, 'swarm'), LIGHT.ink)).toBeGreaterThan(100);
}

it('plays in a sandboxed frame, and links to the full lab at the same moment', async () => {
  const lab = await labIn(
    await site.visit(site.host(frameTag('problem=booth', 'sandbox="allow-scripts"'))),
  );
  await expectToPlay(lab);
  await button(lab, 'Pause').click();
  const link = lab.getByRole('link', { name: /Open in PSO Lab/ });
  await link.hover();
  expect(await link.getAttribute('href')).toBe(
    `${site.url}#v=1&problem=booth&iteration=${await iterationOf(lab)}`,
  );
});

it('runs experiments and lessons in a sandboxed frame, which has no storage', async () => {
  const lab = await labIn(
    await site.visit(site.host(frameTag('view=compare', 'sandbox="allow-scripts"'))),
  );
  expect(await runExperiment(lab)).toContain('Von Neumann');
  await lab.evaluate(() => psoLab.set({ view: 'lessons', lesson: '1' }));
  await button(lab, 'Next').click();
  await lab.getByText(/^Step 2 of/).waitFor();
});

it('plays from srcdoc, where the address cannot be written', async () => {
  const offline = readFileSync(join(inject('dist'), 'pso-lab.html'), 'utf8').replace(
    'data-scene=""',
    'data-scene="seed=2"',
  );
  const page = await site.visit(
    site.host(`<iframe width="900" height="700" srcdoc="${escapeHtml(offline)}"></iframe>`),
  );
  await expectToPlay(await labIn(page));
  expect(await page.locator('iframe').count()).toBe(1);
});

it.each(['index.html', 'pso-lab.html'])('plays from file:// as %s', async (name) => {
  const page = await site.visit(`${pathToFileURL(join(inject('dist'), name))}#seed=2`);
  await expectToPlay(page);
  expect(page.url()).toMatch(/^file:/);
});

it('runs a typed formula and an experiment under a strict content policy, which denies workers', async () => {
  const html = `<script src="${site.url}pso-lab.js"></script><pso-lab view="compare" formula="x^2 + sin(3y)" runs="10"></pso-lab>`;
  const strict = await site.visit(
    site.host(html, { 'content-security-policy': "default-src 'self'" }),
    { expectedError: /worker/i },
  );
  const free = await site.visit(site.host(html));
  expect(await runExperiment(strict)).toBe(await runExperiment(free));
  expect([strict.workers().length, free.workers().length > 0]).toEqual([0, true]);
});

it('takes no focus, scrolls nothing and rests until it is seen', async () => {
  const html = `<input autofocus aria-label="Search"><div style="height:3000px"></div>${frameTag('autoplay=true')}`;
  const page = await site.visit(site.host(html), { before: countFrames });
  const lab = await labIn(page);
  expect([await framesAsked(lab), await iterationOf(lab)]).toEqual([0, 0]);
  expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([
    0,
    'INPUT',
  ]);
  await page.locator('iframe').scrollIntoViewIfNeeded();
  await expect.poll(() => iterationOf(lab)).toBeGreaterThan(1);
  await page.evaluate(() => frames[0].postMessage('slide:stop', '*'));
  await expect.poll(() => framesAsked(lab)).toBe(0);
  await page.evaluate(() => frames[0].postMessage('slide:start', '*'));
  await expect.poll(() => framesAsked(lab)).toBeGreaterThan(0);
});

it('lets the wheel and a swipe scroll the host, and adds nothing to its history', async () => {
  const page = await site.visit(
    site.host(`${frameTag('controls=all')}<div style="height:3000px"></div>`),
    { hasTouch: true },
  );
  const lab = await labIn(page);
  await lab.evaluate(() =>
    psoLab.set({ controls: ['play', 'zoom', 'inspector'], panel: 'stability', problem: 'booth' }),
  );
  await lab.addStyleTag({ content: '.panels { display: none }' });
  await expect.poll(() => countColour(canvasOf(lab, 'swarm'), LIGHT.ink)).toBeGreaterThan(0);
  // The wheel goes first: a swipe ends in a fling, which would swallow it.
  await page.mouse.move(150, 200);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(100);
  const client = await page.context().newCDPSession(page);
  for (const [type, y] of [
    ['touchStart', 200],
    ...[180, 160, 140, 120].map((step) => ['touchMove', step]),
    ['touchEnd'],
  ]) {
    await client.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: 150, y }] : [] });
  }
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(120);
  expect(await page.evaluate(() => history.length)).toBe(2);
});

it('reports a height at which it needs no scroll bar', async () => {
  const page = await site.visit(
    site.host(LISTENER + frameTag('controls=all', 'style="border:0" sandbox="allow-scripts"')),
  );
  const lab = await labIn(page);
  async function slack() {
    const height = await page.evaluate(() => {
      const [own, canvas] = [
        heard.findLast(({ type }) => type === 'pso-lab:height'),
        heard.findLast(({ subject }) => subject === 'lti.frameResize'),
      ];
      return (document.querySelector('iframe').height =
        own?.height === canvas?.height ? own?.height : 0);
    });
    return height - (await lab.evaluate(() => document.querySelector('.lab').offsetHeight));
  }
  await expect.poll(slack).toBe(0);
  await expect.poll(() => lab.evaluate(() => innerHeight)).toBeGreaterThan(450);
});

it('is driven by messages from its parent, and refuses bad ones by name', async () => {
  const page = await site.visit(
    site.host(LISTENER + frameTag('seed=3', 'sandbox="allow-scripts"')),
  );
  await page.waitForFunction(() => heard.some(({ event }) => event === 'ready'));
  async function ask(id, action, value) {
    await page.evaluate((message) => frames[0].postMessage(message, '*'), {
      type: 'pso-lab',
      id,
      action,
      value,
    });
    return (
      await page.waitForFunction((wanted) => heard.find((message) => message.id === wanted), id)
    ).jsonValue();
  }
  await ask(1, 'set', { topology: 'ring' });
  expect((await ask(2, 'step', 15)).state.best).toEqual(
    createSwarm({ seed: 3, topology: 'ring' }).step(15).best,
  );
  expect(await ask(3, 'set', { omega: 'high' })).toMatchObject({
    ok: false,
    error: expect.stringContaining('omega'),
  });
  expect(await ask(4, 'constructor')).toMatchObject({
    ok: false,
    error: expect.stringContaining('action'),
  });
  expect((await ask(5, 'seek', 4)).state.iteration).toBe(4);
});

it('shows the sample course page with every embed alive', async () => {
  const page = await site.visit(`${site.url}course.html`);
  await expectToPlay(await labIn(page));
  await button(page.locator('pso-lab').first(), 'Step').click();
  await button(page, 'Make it explode').click();
  await page.locator('pso-lab').first().getByText('diverged', { exact: true }).waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
});
