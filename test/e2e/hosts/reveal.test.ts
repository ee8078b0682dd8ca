import { describe, expect, it } from 'vitest';
import { embeddedLab, keepScreenshot, shadeOf, typeOmega } from '../support/embedded.ts';
import { recipes } from '../support/recipes.ts';
import { deckState, openDeck } from '../support/reveal.ts';
import { button, frames, setUpSite } from '../support/site.ts';

const site = setUpSite();
const MORE = '<section>Second</section><section>Third</section>';
const UNTOUCHED = { slide: 0, isBlack: false, isOverview: false };
const slideOf = async (page) => (await deckState(page)).slide;

async function swipeLeft(page, { x, y }) {
  const client = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    client.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x, y });
  for (let moved = 20; moved <= 100; moved += 20) await touch('touchMove', { x: x - moved, y });
  await touch('touchEnd');
  await frames(page);
}

describe.each([
  ['element', () => recipes(site.crossOriginUrl).revealElement],
  ['frame', () => recipes(site.url).revealFrame],
  ['cross-origin frame', () => recipes(site.crossOriginUrl).revealFrame],
  ['README line', () => `<section>${recipes(site.crossOriginUrl).readme}</section>`],
])('the %s', (name, slide) => {
  it('fits a default slide, and is light on a white deck on a dark system', async () => {
    const page = await openDeck(site, slide() + MORE, { colorScheme: 'dark' });
    const { root } = await embeddedLab(page);
    const bottomOf = async (locator) => {
      const { y, height } = await locator.boundingBox();
      return y + height;
    };
    const limit = Math.min(
      await bottomOf(page.locator('.slides')),
      await bottomOf(page.locator('pso-lab, iframe')),
    );
    await expect.poll(() => bottomOf(root)).toBeLessThanOrEqual(limit + 1);
    await expect
      .poll(async () => (await root.locator('.plot').boundingBox()).height)
      .toBeGreaterThan(300);
    expect(await shadeOf(root)).toBe('light');
    await keepScreenshot(page, `reveal ${name}`);
  });

  it('keeps the keys that it uses, and lets a clicker turn the slides', async () => {
    // In this window the deck is not scaled. Playwright misses its clicks in a scaled frame of another site.
    const page = await openDeck(site, slide() + MORE, { viewport: { width: 1000, height: 768 } });
    const lab = await embeddedLab(page);
    await typeOmega(lab, '0.5');
    expect(await lab.state()).toMatchObject({ omega: 0.5 });
    await button(lab.root, 'Step').press('Space');
    await expect.poll(lab.state).toMatchObject({ iteration: 1 });
    await page.keyboard.press('ArrowRight');
    await expect.poll(lab.state).toMatchObject({ iteration: 2 });
    const slider = lab.root.getByRole('slider', { name: 'Inertia' });
    await slider.press('ArrowRight');
    const state = await lab.state();
    expect(state).toMatchObject({ omega: 0.51, iteration: 2 });
    expect(await deckState(page)).toEqual(UNTOUCHED);

    for (const control of [slider, lab.root.getByLabel('Inertia value')]) {
      await control.click({ trial: true });
      await control.press('PageDown');
      await expect.poll(() => slideOf(page)).toBe(1);
      // The lab has gone with its slide, so the arrows are the deck's again.
      await expect
        .poll(() => page.evaluate(() => document.activeElement.tagName))
        .not.toBe('IFRAME');
      await page.keyboard.press('ArrowRight');
      await expect.poll(() => slideOf(page)).toBe(2);
      await page.keyboard.press('PageUp');
      await page.keyboard.press('PageUp');
      await expect.poll(() => deckState(page)).toEqual(UNTOUCHED);
    }
    expect(await lab.state()).toEqual(state);
  });
});

it('moves a slider under a finger, and turns the slide for a swipe elsewhere', async () => {
  const page = await openDeck(site, recipes(site.url).revealElement + MORE, { hasTouch: true });
  const lab = await embeddedLab(page);
  const middleOf = async (locator) => {
    await locator.click({ trial: true });
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + 0.6 * width, y: y + height / 2 };
  };
  await swipeLeft(page, await middleOf(lab.root.getByRole('slider', { name: 'Inertia' })));
  await expect.poll(async () => (await lab.state()).omega).toBeLessThan(0.7);
  expect(await slideOf(page)).toBe(0);
  await swipeLeft(page, await middleOf(lab.root.locator('.equation')));
  await expect.poll(() => slideOf(page)).toBe(1);
});

it('is dark on a slide with a dark background', async () => {
  const slide = recipes(site.url).revealElement.replace('>', ' data-background-color="#123">');
  const { root } = await embeddedLab(await openDeck(site, slide));
  await expect.poll(() => shadeOf(root)).toBe('dark');
});
