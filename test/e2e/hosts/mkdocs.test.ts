import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { embeddedLab, keepScreenshot, shadeOf, typeOmega } from '../support/embedded.ts';
import { recipes } from '../support/recipes.ts';
import { setUpSite } from '../support/site.ts';

const CONFIG = `site_name: Optimization
nav: [index.md, element.md, frame.md, readme-line.md, last.md]
theme:
  name: material
  font: false
  palette:
    - { scheme: default, toggle: { icon: material/brightness-7, name: Go dark } }
    - { scheme: slate, toggle: { icon: material/brightness-4, name: Go light } }
`;

const site = setUpSite();
let docs;

beforeAll(() => {
  const folder = mkdtempSync(join(tmpdir(), 'pso-lab-mkdocs-'));
  const { mkdocsElement, frame, readme } = recipes(site.crossOriginUrl);
  const pages = { index: '', element: mkdocsElement, frame, 'readme-line': readme, last: '' };
  mkdirSync(join(folder, 'docs'));
  writeFileSync(join(folder, 'mkdocs.yml'), CONFIG);
  for (const [name, html] of Object.entries(pages))
    writeFileSync(join(folder, `docs/${name}.md`), `# The ${name}\n\nTry it.\n\n${html}\nWhy?\n`);
  execFileSync('mkdocs', ['build', '--quiet'], { cwd: folder, stdio: 'inherit' });
  docs = site.serveFolder('mkdocs', join(folder, 'site'));
  return () => rmSync(folder, { recursive: true });
});

it.each(['element', 'frame', 'readme-line'])(
  'takes typing in the %s, on a light page',
  async (name) => {
    const page = await site.visit(`${docs}${name}/`, { colorScheme: 'dark' });
    const lab = await embeddedLab(page);
    // Each of these letters and marks is a shortcut of the site.
    await typeOmega(lab, 'snp/f,');
    expect(await lab.root.getByLabel('Inertia value').inputValue()).toBe('snp/f,');
    await typeOmega(lab, '0.5');
    expect(await lab.state()).toMatchObject({ omega: 0.5 });
    expect([page.url(), await shadeOf(lab.root)]).toEqual([`${docs}${name}/`, 'light']);
    await keepScreenshot(page, `mkdocs ${name}`);
  },
);

it('follows the palette, and leaves the site the keys that the element does not use', async () => {
  const page = await site.visit(`${docs}element/`);
  const { root } = await embeddedLab(page);
  await page.getByTitle('Go dark').click();
  await expect.poll(() => shadeOf(root)).toBe('dark');
  await keepScreenshot(page, 'mkdocs element dark');
  await page.getByTitle('Go light').click();
  await expect.poll(() => shadeOf(root)).toBe('light');
  await root.press('n');
  await page.waitForURL(`${docs}frame/`);
});
