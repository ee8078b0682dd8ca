import { mkdtempSync, readdirSync, readFileSync, existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { cataloguePage, settingsPage } from '../scripts/reference.ts';
import { messageTemplate } from '../scripts/messages.ts';
import { readLesson } from '../src/scene/files/lessonFile.ts';
import { readRunFile } from '../src/scene/files/runFile.ts';
import { readLink } from '../src/scene/link/link.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(page, 'utf8');
const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(
    ([, text]) => text,
  );

it('has a settings reference and a catalogue that match the declarations', async () => {
  await expect(settingsPage()).toMatchFileSnapshot('../docs/settings.md');
  await expect(cataloguePage()).toMatchFileSnapshot('../docs/catalogue.md');
});

it('has a template for translators that matches the source', async () => {
  await expect(await messageTemplate()).toMatchFileSnapshot('../src/locales/messages.pot');
});

it.each(PAGES)('%s has scenes that open without a fault, and no dead link', (page) => {
  const scenes = [
    ...read(page).matchAll(
      /#((?:v=1&|problem=|view=|lesson=|formula=)(?:[^\s"'`()]|\([^\s)]*\))*)/g,
    ),
  ];
  expect(scenes.flatMap(([, hash]) => readLink({ hash }).errors)).toEqual([]);
  const targets = [...read(page).matchAll(/\]\(([^):#]+)[#)]/g)].map(([, target]) =>
    join(dirname(page), target),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

it('has example files that open', () => {
  expect(readRunFile(blocks('docs/formats.md', 'json')[0]).run.changes).toHaveLength(2);
  expect(readLesson(blocks('docs/lessons.md', 'json')[0]).steps).toHaveLength(1);
});

it('has a library example that gives what its comments say', async () => {
  const checks = [];
  const code = blocks('docs/library.md', 'js')
    .join('')
    .replace("'pso-lab'", JSON.stringify(resolve('src/host/library.ts')))
    .replace(
      /^(.*); \/\/ → (.*)$/gm,
      (_, expression, result) =>
        checks.push(expression) && `results.push([${expression}, ${result}]);`,
    );
  const file = join(mkdtempSync(join(tmpdir(), 'pso-lab-docs-')), 'example.ts');
  writeFileSync(file, `export const results = [];\n${code}`);
  const { results } = await import(file);
  expect(checks.length).toBeGreaterThan(3);
  expect(results.map(([given]) => given)).toEqual(results.map(([, said]) => said));
});
