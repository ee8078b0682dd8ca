import type { Browser, Page } from 'playwright-core';

export interface Bench {
  readonly browser: Browser;
  /** Where the build is served, and where it lies. */
  readonly url: string;
  readonly folder: string;
}

/** Opens a link, lets it settle, and closes the page when `work` is done with it. */
export async function withPage<Result>(
  { browser, url }: Bench,
  link: string,
  work: (page: Page) => Promise<Result>,
  deviceScaleFactor = 1,
): Promise<Result> {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, deviceScaleFactor });
  // tsx names the functions that it compiles by a helper, which a page lacks.
  await page.addInitScript('window.__name = (target) => target');
  await page.addInitScript(`window.longestTask = 0;
    new PerformanceObserver((tasks) => {
      for (const { duration } of tasks.getEntries()) longestTask = Math.max(longestTask, duration);
    }).observe({ type: 'longtask' })`);
  await page.goto(`${url}#${link}`);
  await page.locator('.plot canvas, .pen-chart').first().waitFor();
  await page.waitForTimeout(1000);
  try {
    return await work(page);
  } finally {
    await page.close();
  }
}

/** The longest gap between two frames, in milliseconds, while `act` runs. */
export async function longestFrame(page: Page, act: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const record = { longest: 0, isOn: true };
    let last = performance.now();
    function onFrame(): void {
      const now = performance.now();
      [record.longest, last] = [Math.max(record.longest, now - last), now];
      if (record.isOn) requestAnimationFrame(onFrame);
    }
    requestAnimationFrame(onFrame);
    return record;
  });
  await act();
  return watch.evaluate((record) => Object.assign(record, { isOn: false }).longest);
}

/** The longest that one task has held the main thread since the page opened. 0 if under 50 ms. */
export const longestTask = (page: Page): Promise<number> => page.evaluate('window.longestTask');

/** What the page's main thread holds after a collection, typed arrays included. */
export async function heapMegabytes(page: Page): Promise<number> {
  await page.requestGC();
  const { usedSize, backingStorageSize } = await (
    await page.context().newCDPSession(page)
  ).send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}
