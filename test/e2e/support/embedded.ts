import { join } from 'node:path';

/** The page's first lab, whether an element or a frame: its root, and its swarm's settings and iteration. */
export async function embeddedLab(page) {
  const host = await page.locator('pso-lab, iframe').first().elementHandle();
  const frame = await host.contentFrame();
  const root = (frame ?? page).locator('.lab').first();
  await root.locator('canvas').first().waitFor();
  const state = () =>
    root.evaluate((lab) => {
      const { settings, iteration } = (lab.getRootNode().host ?? psoLab).swarm;
      return { ...settings, iteration };
    });
  return { root, state };
}

export async function typeOmega({ root }, text) {
  const field = root.getByLabel('Inertia value');
  await field.click();
  await field.press('ControlOrMeta+a');
  await field.pressSequentially(text);
  await field.press('Enter');
}

export const shadeOf = (root) => root.evaluate((lab) => lab.style.colorScheme);

/** Saves a picture for a person to look at, if SCREENSHOTS names a folder. */
export async function keepScreenshot(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}
