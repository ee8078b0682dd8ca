// On the real canvases, a known point lands where the labels of the axes say.

import { expect, it } from 'vitest';
import { createSwarm } from '../../src/host/library.ts';
import { LIGHT } from '../../src/render/palette.ts';
import { readAxes } from '../render/support/recording.ts';
import { canvasOf, coloursAt } from './support/pixels.ts';
import { setUpSite } from './support/site.ts';

const site = setUpSite();

/** Keeps, on each canvas, the text that is on it now, with the width that it really has. */
const before = (page) =>
  page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText, clearRect } = prototype;
    prototype.clearRect = function (...area) {
      this.canvas.labels = [];
      clearRect.apply(this, area);
    };
    prototype.fillText = function (text, x, y) {
      const {
        actualBoundingBoxLeft: left,
        actualBoundingBoxRight: right,
        actualBoundingBoxAscent: up,
        actualBoundingBoxDescent: down,
      } = this.measureText(text);
      const align = { center: 'middle', end: 'end' }[this.textAlign];
      this.canvas.labels.push({
        kind: 'text',
        text,
        points: [[x, y]],
        style: { align },
        box: [x - left, y - up, x + right, y + down],
      });
      fillText.call(this, text, x, y);
    };
  });

async function axesOf(canvas) {
  await expect.poll(() => canvas.evaluate(({ labels }) => labels?.length ?? 0)).toBeGreaterThan(5);
  return readAxes(await canvas.evaluate(({ labels }) => labels));
}

it.each([8, 5000])(
  'draws %i particles, and the landscape, where the axes say',
  async (particles) => {
    const settings = { problem: 'booth', particles, startLower: [-8, 5], startUpper: [-2, 9] };
    const page = await site.open(
      `problem=booth&particles=${particles}&startLower=-8,5&startUpper=-2,9&layers=none`,
      { before },
    );
    const [landscape, marks] = [canvasOf(page, 'landscape'), canvasOf(page, 'swarm')];
    const at = await axesOf(landscape);
    const { position } = createSwarm(settings).particle(2);
    const [x, y] = position;
    await expect
      .poll(() => coloursAt(marks, [position, [-x, y], [x, -y], [y, x]].map(at)))
      .toEqual([LIGHT.ink, 'clear', 'clear', 'clear']);
    // Booth's minimum is at (1, 3), and its mirror images are far up the slopes.
    await expect
      .poll(async () =>
        (
          await coloursAt(
            landscape,
            [
              [1, 3],
              [1, -3],
              [-1, 3],
            ].map(at),
          )
        ).map((colour) => colour === LIGHT.groundBest),
      )
      .toEqual([true, false, false]);
  },
);

it('opens Tune on a preview that is bright where swarms settle, and dark where they explode', async () => {
  const page = await site.open('view=tune&problem=sphere', { before });
  const canvas = page.locator('canvas[data-state=preview]');
  const at = await axesOf(canvas);
  // By Poli's condition, both pulls at 0.9 settle with ω = 0.45, and at 3.1 do not.
  await expect
    .poll(async () => {
      const colours = await coloursAt(
        canvas,
        [
          [0.45, 0.9],
          [0.45, 3.1],
        ].map(at),
      );
      const [settles, explodes] = colours.map((colour) => parseInt(colour.slice(1, 3), 16));
      return settles - explodes;
    })
    .toBeGreaterThan(64);
  await page.getByText(/^A rough preview/).waitFor();
});

it.each([
  ['problem=himmelblau&topology=ring&startVelocity=half-diff&seed=7&iteration=3&inspect=1', 1366],
  ['view=compare&dimensions=30&swarms=same;omega:0.5;omega:0.6;topology:ring', 1366],
  ['view=tune', 360],
  ['problem=goldstein-price&plot=surface', 360],
  ['problem=knapsack', 360],
])(
  'overprints no label in %s, %i pixels wide, as the browser measures them',
  async (link, width) => {
    const page = await site.open(link, { before, viewport: { width, height: 768 } });
    await page.evaluate(() => document.fonts.ready);
    // The surface has its labels on a canvas that is not in the page, so it is copied from there.
    await page.evaluate(() => {
      const { drawImage } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.drawImage = function (source, ...where) {
        this.canvas.labels.push(...(source.labels ?? []));
        drawImage.call(this, source, ...where);
      };
      return psoLab.set({ title: 'Labels' });
    });
    const labelsOf = () =>
      page.locator('canvas').evaluateAll((all) => all.map(({ labels = [] }) => labels));
    await expect.poll(async () => (await labelsOf()).flat().length).toBeGreaterThan(12);
    const collide = ({ box: a }, { box: b }) =>
      a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
    const pairs = (await labelsOf()).flatMap((labels) =>
      labels.flatMap((a, k) =>
        labels
          .slice(0, k)
          .filter((b) => collide(a, b))
          .map((b) => [a.text, b.text]),
      ),
    );
    expect(pairs).toEqual([]);
  },
);

it('opens help clear of its field, and closes it with Escape, also under the mouse', async () => {
  const page = await site.open('formula=x^2%2By^2&inspect=0&workbench=problem');
  const help = page.getByRole('button', { name: 'Help: Formula' });
  const text = page.getByRole('tooltip');
  for (const open of [
    () => help.click(),
    () =>
      page.mouse
        .move(0, 0)
        .then(() => help.blur())
        .then(() => help.hover()),
  ]) {
    await open();
    const field = await page.getByRole('textbox', { name: 'Formula' }).boundingBox();
    expect((await text.boundingBox()).y).toBeGreaterThanOrEqual(field.y + field.height);
    await page.keyboard.press('Escape');
    await text.waitFor({ state: 'hidden' });
  }
  expect(await page.getByText('inspected', { exact: true }).count()).toBe(1);
});

it('holds the plot still when selecting or zooming adds to the legend', async () => {
  const page = await site.open('topology=ring&iteration=3');
  const plot = await page.locator('.plot').boundingBox();
  for (const [settings, entry] of [
    [{ inspect: 1 }, 'its reach'],
    [{ inspect: null, follow: true }, 'out of view'],
  ]) {
    await page.evaluate((patch) => psoLab.set(patch), settings);
    await page.getByText(entry, { exact: true }).waitFor();
    expect(await page.locator('.plot').boundingBox()).toEqual(plot);
  }
});
