// Pages for the tests. A browser or a window takes longer to open than most tests take to run, so
// each worker keeps one of each. Playwright closes the browser when the worker ends.

import { launchChromium } from '../../../scripts/browser.js';

const VIEWPORT = { width: 1366, height: 768 };
/** What these do to a page or its context cannot be undone, so the page is not used again. */
const LASTING = [
  'addInitScript',
  'exposeBinding',
  'exposeFunction',
  'grantPermissions',
  'newCDPSession',
  'newPage',
  'route',
  'setExtraHTTPHeaders',
  'setOffline',
];
const EVENTS = ['console', 'dialog', 'download', 'filechooser', 'pageerror', 'request', 'response'];

const requestsUnderWay = new WeakMap();
let launched;
/** The page that is used again, with its session and whether a test has it now. */
let kept = null;

/** A page in a context of its own. */
export async function newPage(options) {
  const browser = await (launched ??= launchChromium());
  const context = await browser.newContext({ viewport: VIEWPORT, ...options });
  const requests = new Set();
  requestsUnderWay.set(context, requests);
  context.on('request', (request) => request.url().startsWith('http') && requests.add(request));
  for (const end of ['requestfinished', 'requestfailed'])
    context.on(end, (request) => requests.delete(request));
  return context.newPage();
}

export const isFetching = (page) => requestsUnderWay.get(page.context()).size > 0;

async function newKeptPage() {
  const page = await newPage();
  const client = await page.context().newCDPSession(page);
  const made = { page, client, isTaken: false, isSpoilt: false };
  for (const owner of [page, page.context()]) {
    for (const name of LASTING.filter((one) => one in owner)) {
      const method = owner[name].bind(owner);
      owner[name] = (...given) => {
        made.isSpoilt = true;
        return method(...given);
      };
    }
  }
  return made;
}

/** A blank page with no history and empty storage. `options` are those of a browser context. */
export async function takePage(options) {
  const {
    viewport = VIEWPORT,
    colorScheme = 'light',
    reducedMotion = 'no-preference',
    ...others
  } = options;
  if (Object.keys(others).length > 0 || kept?.isTaken) return newPage(options);
  kept ??= await newKeptPage();
  kept.isTaken = true;
  const { page } = kept;
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme, reducedMotion, media: null, forcedColors: null });
  return page;
}

async function wipe({ page, client }, origin) {
  await page.evaluate(() => document.fullscreenElement && document.exitFullscreen());
  await page.goto('about:blank');
  requestsUnderWay.get(page.context()).clear();
  await Promise.all([
    ...EVENTS.map((event) => page.removeAllListeners(event)),
    page.mouse.move(0, 0),
    client.send('Page.resetNavigationHistory'),
    client.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' }),
  ]);
}

/** Ends a test's use of its pages. Those of a failed test may be stuck, so none of them is kept. */
export async function releasePages(origin, hasFailed) {
  if (kept?.isTaken) {
    const isReusable = !hasFailed && !kept.isSpoilt && !kept.page.isClosed();
    if (isReusable) await wipe(kept, origin);
    kept = isReusable ? Object.assign(kept, { isTaken: false }) : null;
  }
  const contexts = (await launched)?.contexts() ?? [];
  await Promise.all(
    contexts.filter((one) => one !== kept?.page.context()).map((one) => one.close()),
  );
}
