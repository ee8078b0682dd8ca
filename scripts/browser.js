// Finds a Chrome or Chromium for the tests and benchmarks, and obtains one if there is none.

import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];
const QUIET = ['--disable-background-networking', '--disable-component-update', '--disable-sync'];
const DISABLED_FEATURES = [
  // Every new window would load its address bar as two web pages, which takes longer than most tests.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // It would also start a second process, to be ready for a page that never comes.
  'SpareRendererForSitePerProcess',
  // This list replaces Playwright's own, so it repeats those that upset automation or call out.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
  'SuppressFullscreenFromUnfocusedView',
  'HttpsUpgrades',
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
];

/** @typedef {{ executablePath: string, env?: Record<string, string> }} Found */

/**
 * The program that an environment variable names, or else the first of `names` on the PATH.
 * @param {string} variable
 * @param {string[]} names
 */
export function findProgram(variable, names) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen))
    throw new Error(`${variable} is "${chosen}", but there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  return (
    chosen || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
  );
}

/**
 * A Linux Chromium from the npm registry, with the libraries and fonts it needs. It takes no root.
 * @returns {Promise<Found>}
 */
async function packagedChromium() {
  const home = resolve('node_modules/.cache/chromium');
  const bin = join(home, 'node_modules/@sparticuz/chromium/bin');
  if (!existsSync(bin)) {
    console.log('No Chrome or Chromium was found, so one is being installed under node_modules…');
    mkdirSync(home, { recursive: true });
    execSync('npm install --prefix . --no-save --ignore-scripts @sparticuz/chromium@143', {
      cwd: home,
      stdio: 'inherit',
    });
  }
  /** @param {string} name */
  const load = (name) => import(pathToFileURL(join(bin, '../build/esm', name)).href);
  const executablePath = await (await load('index.js')).default.executablePath();
  // By itself, the package unpacks its libraries only on AWS.
  const { inflate } = await load('lambdafs.js');
  const libraries = join(await inflate(join(bin, 'al2023.tar.br')), 'lib');
  return {
    executablePath,
    env: { LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: join(dirname(executablePath), 'fonts') },
  };
}

/** @returns {Promise<Found>} */
export async function findChromium() {
  const installed =
    findProgram('CHROME_PATH', NAMES) ??
    [...USUAL_PLACES, chromium.executablePath()].find(existsSync);
  if (installed) return { executablePath: installed };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  execSync('npx playwright-core install chromium', { stdio: 'inherit' });
  return { executablePath: chromium.executablePath() };
}

/** @param {string[]} [args] */
export async function launchChromium(args = []) {
  const { executablePath, env } = await findChromium();
  return chromium.launch({
    executablePath,
    env: { ...process.env, ...env },
    args: [...QUIET, `--disable-features=${DISABLED_FEATURES.join(',')}`, ...args],
  });
}
