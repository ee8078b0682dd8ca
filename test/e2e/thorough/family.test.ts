import { expect, it } from 'vitest';
import { catalogue } from '../../../src/host/library.ts';
import { LIGHT } from '../../../src/render/palette.ts';
import { canvasOf, countColour, drag } from '../support/pixels.ts';
import { button, frames, swarmOf, setUpSite } from '../support/site.ts';

const site = setUpSite();
const settingsOf = (page) => page.evaluate(() => psoLab.swarm.settings);
const pickFile = (page, text) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'data.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

it('offers every continuous algorithm, each with a card, a scene, the inspector and exact rewind', async () => {
  const page = await site.open('seed=1', { reducedMotion: 'reduce' });
  const picker = page.getByRole('combobox', { name: 'Algorithm' });
  const continuous = catalogue.algorithms.filter(({ solves }) => solves === 'continuous');
  expect(await picker.locator('option').count()).toBe(continuous.length);
  for (const { id, source } of continuous) {
    await picker.selectOption(id);
    await expect.poll(async () => (await settingsOf(page)).algorithm).toBe(id);
    await button(page, 'About it').click();
    expect(await page.getByRole('dialog').innerText()).toContain(source);
    await button(page, 'Show this scene').click();
    await page.evaluate(() =>
      psoLab.set({
        autoplay: false,
        workbench: null,
        inspect: 0,
        panel: 'inspector',
        iteration: 8,
      }),
    );
    const early = await swarmOf(page);
    await page.evaluate(() => psoLab.seek(30).then(() => psoLab.seek(8)));
    await frames(page);
    expect(await swarmOf(page)).toEqual(early);
    expect([
      id,
      await page.getByRole('alert').allInnerTexts(),
      (await settingsOf(page)).algorithm,
    ]).toEqual([id, [], id]);
    expect(await page.locator('.lab').innerText()).not.toMatch(/NaN|undefined/);
  }
});

it('draws two objectives with the archive, and the region that a selected particle dominates', async () => {
  const page = await site.open('seed=1');
  await page.getByRole('combobox', { name: 'Problem' }).selectOption('zdt1');
  await page.evaluate(() => psoLab.step(150));
  expect(
    await page.getByRole('combobox', { name: 'Algorithm' }).locator('option').allInnerTexts(),
  ).toEqual(['SMPSO', 'MOPSO', 'VEPSO']);
  await expect
    .poll(() => countColour(canvasOf(page, 'problem'), LIGHT.social))
    .toBeGreaterThan(500);
  await expect
    .poll(() => page.locator('.status .best').innerText())
    .toMatch(/^Hypervolume 0\.6\d+ of a possible 0\.6667/);
  const plain = await countColour(canvasOf(page, 'problem'), LIGHT.panel);
  await page.evaluate(() => psoLab.set({ inspect: psoLab.swarm.size - 1 }));
  await expect
    .poll(() => countColour(canvasOf(page, 'problem'), LIGHT.panel))
    .toBeLessThan(plain - 1000);
});

it('reads knapsack items, shows the exact optimum, and inspects a row of bits', async () => {
  const page = await site.open('problem=knapsack');
  await pickFile(page, 'Our items\ncapacity;5\nName;Weight;Value\na;2,5;3\nb;2,5;4\nc;4;6\n');
  await expect.poll(() => page.locator('.status .best').innerText()).toContain('of a possible 7');
  await canvasOf(page, 'problem').click();
  await page.getByRole('img', { name: /^The sigmoid/ }).waitFor();
  await pickFile(page, 'weight,value\n1,2\n3,lots\n');
  await expect.poll(() => page.getByRole('alert').innerText()).toContain('Line 3');
  expect((await settingsOf(page)).dimensions).toBe(3);
});

it('takes cities by pasting, and lets them be added, dragged and removed on the map', async () => {
  const page = await site.open('problem=tsp');
  await button(page, 'Edit or paste…').click();
  await page.getByRole('textbox', { name: 'The cities' }).fill('x\ty\n0\t0\n10\t0\n10\t10\n0\t10');
  await button(page, 'Use these cities').click();
  await expect.poll(() => page.locator('.status .best').innerText()).toContain('of a possible 40');
  const { x, y, width, height } = await canvasOf(page, 'problem').boundingBox();
  const [middle, aside] = [
    [x + width / 2, y + height / 2],
    [x + width / 2 + 100, y + height / 2],
  ];
  await frames(page);
  await page.mouse.click(...middle);
  const added = await settingsOf(page);
  expect(added.dimensions).toBe(5);
  await frames(page);
  await drag(page, middle, aside);
  const cityX = ({ data }) => Number(data.split('\n').at(-1).split(',')[0]);
  expect(cityX(await settingsOf(page))).toBeGreaterThan(cityX(added) + 1);
  await frames(page);
  await page.mouse.click(...aside);
  expect((await settingsOf(page)).dimensions).toBe(4);
  await button(page, 'Pick one for me').click();
  await expect
    .poll(() => page.locator('.operators b').allInnerTexts())
    .toEqual(['Difference', 'Scaling', 'Sum', 'Move']);
});
