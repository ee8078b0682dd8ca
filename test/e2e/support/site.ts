import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { listen, staticFiles } from '../../../scripts/serve.js';
import { isFetching, newPage, releasePages, takePage } from './pages.ts';

const SUB_PATH = '/courses/pso/';

/** Serves the build under a sub-path, with no CORS headers, beside any host pages that a test adds. */
export async function serveBuild() {
  const files = staticFiles(inject('dist'));
  const pages = new Map();
  const folders = new Map();
  const server = await listen((request, response) => {
    const page = pages.get(request.url.split('?')[0]);
    if (page)
      return response
        .writeHead(200, { 'content-type': 'text/html', ...page.headers })
        .end(page.html);
    const [, name] = request.url.split('/');
    if (folders.has(name)) {
      request.url = request.url.slice(name.length + 1);
      return folders.get(name)(request, response);
    }
    if (!request.url.startsWith(SUB_PATH))
      return response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    return files(request, response);
  }, 0);
  function host(html, headers = {}) {
    const path = `/host${pages.size}.html`;
    pages.set(path, { html: `<!doctype html><html lang="en"><title>Host</title>${html}`, headers });
    return new URL(path, server.url).href;
  }
  function serveFolder(name, folder) {
    folders.set(name, staticFiles(folder));
    return `${server.url}${name}/`;
  }
  const url = new URL(SUB_PATH, server.url).href;
  // Under its other name, the same server is another site to a browser.
  const crossOriginUrl = url.replace('127.0.0.1', 'localhost');
  return { url, crossOriginUrl, origin: server.url, host, serveFolder, close: server.close };
}

/** A server and a browser for one test file. A test fails if its pages log an error or call out. */
export function setUpSite() {
  const site = { problems: [] };
  beforeAll(async () => void Object.assign(site, await serveBuild()));
  afterEach(async ({ task }) => {
    await releasePages(new URL(site.origin).origin, task.result?.state === 'fail');
    expect(site.problems.splice(0)).toEqual([]);
  });
  afterAll(() => site.close());

  site.visit = async (url, { before, fresh = Boolean(before), expectedError, ...options } = {}) => {
    // `before` watches or alters a first visit, so it gets a page that has never loaded the lab.
    const page = await (fresh ? newPage(options) : takePage(options));
    page.setDefaultTimeout(40_000);
    page.on('pageerror', (error) => site.problems.push(error.stack));
    page.on(
      'console',
      (message) =>
        message.type() === 'error' &&
        !expectedError?.test(message.text()) &&
        site.problems.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        /^https?:/.test(request.url()) &&
        !request.url().startsWith(site.origin) &&
        !request.url().startsWith(site.crossOriginUrl) &&
        site.problems.push(request.url()),
    );
    await before?.(page);
    await page.goto(url);
    return page;
  };
  /** Opens the lab, and waits until it is at the link's iteration, which may take it several slices. */
  site.open = async (link = '', options) => {
    const page = await site.visit(site.url + (link && `#${link}`), options);
    await page.locator('.lab').waitFor();
    await page.waitForFunction(
      (iteration) => psoLab.swarm.iteration >= iteration,
      Number(new URLSearchParams(link).get('iteration')),
    );
    // By then it has also measured its plot and begun to listen.
    await frames(page);
    return page;
  };
  return site;
}

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export const frames = (page, count = 2) =>
  page.evaluate(async (wanted) => {
    for (let k = 0; k < wanted; k++) await new Promise(requestAnimationFrame);
  }, count);

/** Waits until the page has fetched what it has asked for, and has had a frame to show it. */
export async function settled(page) {
  do await frames(page);
  while (isFetching(page));
}

/** All that can be seen of a swarm through its public face. Runs in Node and, as text, in a page. */
export const describeSwarm = (swarm) => ({
  iteration: swarm.iteration,
  evaluations: swarm.evaluations,
  best: swarm.best,
  particles: Array.from({ length: swarm.size }, (_, i) => swarm.particle(i)),
});

export const swarmOf = (page) => page.evaluate(`(${describeSwarm})(psoLab.swarm)`);
export const iterationOf = (page) => page.evaluate(() => window.psoLab?.swarm.iteration);

/** Counts calls of requestAnimationFrame in `window.framesAsked`, in every frame of the page. */
export const countFrames = (page) =>
  page.addInitScript(() => {
    const ask = requestAnimationFrame;
    window.framesAsked = 0;
    window.requestAnimationFrame = (callback) => ++window.framesAsked && ask(callback);
  });

/** How many frames are asked for in the next 400 ms. */
export const framesAsked = (page) =>
  page.evaluate(async () => {
    const before = window.framesAsked;
    await new Promise((resolve) => setTimeout(resolve, 400));
    return window.framesAsked - before;
  });

export async function downloadBy(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 120_000 }),
    button(page, name).click(),
  ]);
  return download;
}

export async function runExperiment(page) {
  await button(page, 'Run experiment').click();
  await page.getByRole('list', { name: /^Verdicts/ }).waitFor({ timeout: 120_000 });
  return page.getByRole('list', { name: /^Verdicts/ }).innerText();
}
