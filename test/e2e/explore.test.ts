import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { createSwarm } from '../../src/host/library.ts';
import { DARK, LIGHT } from '../../src/render/palette.ts';
import { canvasOf, coloursAt, countColour, drag, imageOf, plotMap } from './support/pixels.ts';
import { IN_BROWSER, inNode, SCENES } from './support/sameEverywhere.ts';
import {
  button,
  countFrames,
  describeSwarm,
  framesAsked,
  iterationOf,
  swarmOf,
  setUpSite,
} from './support/site.ts';

const site = setUpSite();

it('opens a bare address on a scene that plays by itself, with at most 200 kB of script', async () => {
  const scripts = [];
  const before = (page) =>
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.push(response.body()),
    );
  const page = await site.open('', { before });
  await expect.poll(() => iterationOf(page)).toBeGreaterThan(3);
  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThanOrEqual(200_000);
  expect(page.url()).toBe(site.url);
});

it.each([
  ['light', LIGHT, 1],
  ['dark', DARK, 2],
])(
  'draws the marks and the ground where the engine has them: %s',
  async (colorScheme, palette, deviceScaleFactor) => {
    const page = await site.open(
      'problem=himmelblau&particles=6&iteration=2&walls=reflect&layers=bests',
      { colorScheme, deviceScaleFactor },
    );
    const { onCanvas } = await plotMap(page, 6);
    const { particles, best } = await swarmOf(page);
    const isUnderStar = (position) =>
      Math.hypot(position[0] - best.position[0], position[1] - best.position[1]) < 0.3;
    const dots = particles
      .map(({ position }) => position)
      .filter((position) => !isUnderStar(position));
    const marks = canvasOf(page, 'swarm');
    await expect
      .poll(() => coloursAt(marks, [best.position, ...dots].map(onCanvas)))
      .toEqual([palette.social, ...dots.map(() => palette.ink)]);
    expect(await countColour(marks, palette.own)).toBeGreaterThan(0);
    const ground = canvasOf(page, 'landscape');
    await expect
      .poll(() =>
        coloursAt(
          ground,
          [
            [3, 2],
            [5.8, 5.8],
          ].map(onCanvas),
        ),
      )
      .toEqual([palette.groundBest, palette.groundWorst]);
    expect(await ground.evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(
      deviceScaleFactor,
    );
  },
);

it('draws a huge swarm as pixels, personal bests included', async () => {
  const page = await site.open('particles=100000&iteration=2');
  await expect.poll(() => countColour(canvasOf(page, 'swarm'), LIGHT.ink)).toBeGreaterThan(20_000);
  await expect.poll(() => countColour(canvasOf(page, 'swarm'), LIGHT.own)).toBeGreaterThan(10_000);
});

it.each(['trails', 'velocities', 'links'])('draws %s only when switched on', async (layer) => {
  const page = await site.open('topology=ring&iteration=5&layers=none');
  await expect.poll(() => countColour(canvasOf(page, 'swarm'), LIGHT.ink)).toBeGreaterThan(0);
  const plain = await imageOf(canvasOf(page, 'swarm'));
  await page.evaluate((one) => psoLab.set({ layers: [one] }), layer);
  await expect.poll(() => imageOf(canvasOf(page, 'swarm'))).not.toBe(plain);
});

it('applies a slider and a topology to the running swarm, as the library would', async () => {
  const page = await site.open('problem=ackley&iteration=10');
  await page.getByRole('slider', { name: 'Inertia' }).fill('0.4');
  await page.getByRole('radio', { name: 'Von Neumann' }).check();
  await page.evaluate(() => psoLab.step(10));
  const expected = createSwarm({ problem: 'ackley' })
    .step(10)
    .set({ omega: 0.4, topology: 'von-neumann' })
    .step(10);
  expect(await swarmOf(page)).toEqual(describeSwarm(expected));
});

it.each(['30', 'max'])('gives the same run when played at speed %s', async (speed) => {
  const page = await site.open(`maxIterations=50&autoplay=true&speed=${speed}`);
  await page.getByText('The iteration limit is reached.').first().waitFor();
  expect(await swarmOf(page)).toEqual(describeSwarm(createSwarm().step(50)));
});

it('gives the same bits as Node for every algorithm, problem and topology', async () => {
  const page = await site.visit(site.host(`<script src="${site.url}pso-lab.js"></script>`));
  const results = await page.evaluate(IN_BROWSER);
  expect(SCENES.filter((scene, k) => results[k] !== inNode(scene))).toEqual([]);
});

it('recomputes the levels when zoomed by the wheel, and pans by dragging', async () => {
  const page = await site.open('problem=sphere&particles=1');
  const { onPage, onCanvas } = await plotMap(page, 100);
  await page.mouse.move(...onPage([0, 0]));
  for (let turn = 0; turn < 12; turn++) await page.mouse.wheel(0, -150);
  // Twelve turns magnify 64 times, so all that is then in view lay in the best band before.
  const zoom = () => (/zoom=([^&]*)/.exec(page.url())?.[1] ?? '').split(',').map(Number);
  await expect.poll(() => zoom()[1] - zoom()[0]).toBeCloseTo(200 / 64, 3);
  // The pointer was on a whole pixel, so the minimum is a little off the centre.
  const [left, right, bottom, top] = zoom();
  const minimum = [(-64 * (left + right)) / 2, (-64 * (bottom + top)) / 2];
  const ground = (...points) => coloursAt(canvasOf(page, 'landscape'), points.map(onCanvas));
  await expect.poll(() => ground(minimum, [97, 97])).toEqual([LIGHT.groundBest, LIGHT.groundWorst]);
  await drag(page, onPage([-30, -30]), onPage([30, -30]));
  await expect.poll(() => ground([minimum[0] + 60, minimum[1]])).toEqual([LIGHT.groundBest]);
});

it('follows a swarm that has shrunk to less than a pixel', async () => {
  const page = await site.open('problem=sphere&iteration=90');
  const visible = () => countColour(canvasOf(page, 'swarm'), LIGHT.ink);
  await expect.poll(() => countColour(canvasOf(page, 'swarm'), LIGHT.social)).toBeGreaterThan(0);
  await expect.poll(visible).toBeLessThan(100);
  await button(page, 'Follow').click();
  await expect.poll(visible).toBeGreaterThan(300);
});

it('says that an exploding swarm has diverged, and stays alive', async () => {
  const page = await site.open(
    'omega=1.5&walls=none&iteration=5000&follow=true&inspect=0&panel=inspector',
  );
  await page.getByText('diverged', { exact: true }).waitFor();
  await button(page, 'Step').click();
  await expect.poll(() => iterationOf(page)).toBe(5001);
  expect(Number.isFinite((await swarmOf(page)).best.value)).toBe(true);
  expect(await page.locator('.lab').innerHTML()).not.toMatch(/NaN|Infinity/);
});

it('asks for no frames while paused', async () => {
  const page = await site.open('autoplay=true', { before: countFrames });
  await expect.poll(() => framesAsked(page)).toBeGreaterThan(0);
  await button(page, 'Pause').click();
  await expect.poll(() => framesAsked(page)).toBe(0);
});

it.each([
  ['', 1366, 768, true],
  ['', 1920, 1080, true],
  ['', 360, 640, false],
  ['', 600, 450, false],
  ['embed=true', 600, 450, true],
  ['embed=true', 320, 480, false],
  ['present=true', 1280, 720, true],
  ['present=true', 1024, 768, true],
])(
  'fits "%s" into %i × %i, with the plot and Play in view',
  async (link, width, height, fitsWhole) => {
    const page = await site.open(`seed=2&${link}`, { viewport: { width, height } });
    const [plot, play] = await Promise.all(
      [canvasOf(page, 'swarm'), button(page, 'Play')].map((one) => one.boundingBox()),
    );
    expect(plot.height).toBeGreaterThan(200);
    expect(Math.max(plot.y + plot.height, play.y + play.height)).toBeLessThanOrEqual(height);
    const scroll = await page.evaluate(() => [
      document.documentElement.scrollWidth,
      document.documentElement.scrollHeight,
    ]);
    expect(scroll[0]).toBeLessThanOrEqual(width);
    expect(!fitsWhole || scroll[1] <= height).toBe(true);
  },
);
