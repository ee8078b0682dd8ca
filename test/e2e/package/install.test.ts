import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { afterAll, expect, it } from 'vitest';
import { createSwarm } from '../../../src/host/library.ts';

const scratch = mkdtempSync(join(tmpdir(), 'pso-lab-package-'));
const env = { ...process.env, NODE_ENV: undefined };
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
afterAll(() => rmSync(scratch, { recursive: true }));

const SOURCES = {
  'npm pack'() {
    run('.', 'npm', 'pack', '--pack-destination', scratch);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },
  /** A repository of the files as they stand, so that the test does not need them committed. */
  'a git URL'() {
    const repository = join(scratch, 'repository');
    const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
      .trim()
      .split('\n');
    for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
    run(repository, 'git', 'init');
    run(repository, 'git', 'add', '.');
    run(
      repository,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.org',
      'commit',
      '-m',
      'Test',
    );
    return `git+${pathToFileURL(repository)}`;
  },
};

const TYPED_USE = `import { createSwarm, SettingsError, stability, type Coefficients, type GivenSettings } from 'pso-lab';
const given: [GivenSettings, Partial<Coefficients>] = [{ topology: 'ring' }, { phiP: 1 }];
export const made = [createSwarm(given[0]), stability(given[1])];
export const value: number = createSwarm({ problem: 'ackley', topology: 'ring' }).step(3).best.value;
export const others: [boolean, unknown] = [stability({ omega: 0.5 }).order2, SettingsError];
// @ts-expect-error There is no such topology.
createSwarm({ topology: 'spiral' });
`;
const TYPED_REACT = `import { createRef } from 'react';
import { PsoLab, type PsoLabHandle } from 'pso-lab/react';
export const lab = <PsoLab ref={createRef<PsoLabHandle>()} omega={0.5} onFinish={({ best }) => best.value.toFixed()} />;
// @ts-expect-error Inertia is a number.
export const wrong = <PsoLab omega="high" />;
`;

function typeCheck(folder, file, text) {
  writeFileSync(join(folder, file), text);
  return run(
    folder,
    process.execPath,
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    '--jsx',
    'react-jsx',
    file,
  );
}

/** What a host's bundler makes of one export, minified. */
async function bundledBytes(folder, name) {
  const entry = join(folder, 'only.js');
  writeFileSync(entry, `import { ${name} } from 'pso-lab'; console.log(${name}());`);
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions: { input: entry } },
  });
  return output[0].code.length;
}

it.each(Object.keys(SOURCES))('installs from %s into an empty folder', async (source) => {
  const folder = join(scratch, source.replaceAll(' ', '-'));
  const node = (code) => run(folder, process.execPath, '--input-type=module', '-e', code).trim();
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', SOURCES[source]());

  expect(existsSync(join(folder, 'node_modules/react'))).toBe(false);
  expect(
    Number(
      node(
        "import { createSwarm } from 'pso-lab'; console.log(createSwarm({ seed: 5 }).step(20).best.value)",
      ),
    ),
  ).toBe(createSwarm({ seed: 5 }).step(20).best.value);
  expect(typeCheck(folder, 'use.ts', TYPED_USE)).toBe('');
  const types = readdirSync(join(folder, 'node_modules/pso-lab/dist/lib/types'));
  expect(types.filter((name) => /^(ui|lessons|render|lab|export)$/.test(name))).toEqual([]);
  expect(await bundledBytes(folder, 'stability')).toBeLessThan(10_000);

  const server = spawn('npx', ['pso-lab', '--port', '0'], { cwd: folder, env, detached: true });
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')));
    expect(await (await fetch(url)).text()).toContain('<title>PSO Lab</title>');
    expect((await fetch(`${url}pso-lab.js`)).status).toBe(200);
    expect((await fetch(`${url}..%2Fpackage.json`)).status).toBe(404);
  } finally {
    process.kill(-server.pid);
  }
  expect(() => run(folder, 'npx', 'pso-lab', '--port', 'many')).toThrow(/--port cannot be "many"/);

  run(folder, 'npm', 'install', 'react@19', 'react-dom@19', '@types/react@19');
  const rendered = node(
    "import { createElement } from 'react'; import { renderToString } from 'react-dom/server'; import { PsoLab } from 'pso-lab/react'; console.log(renderToString(createElement(PsoLab, { className: 'lab' })))",
  );
  expect(rendered).toBe('<div class="lab"></div>');
  expect(typeCheck(folder, 'use.tsx', TYPED_REACT)).toBe('');
});
