import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

/** A copy of the source, with the example of docs/architecture.md added as that page says. */
function sourceWithExample() {
  const folder = mkdtempSync(join(tmpdir(), 'pso-lab-example-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['src', 'tsconfig.json', 'package.json'])
    cpSync(name, join(folder, name), { recursive: true });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  const [, path, code] = /## Adding an algorithm[^]*?as `(.+?)`[^]*?```ts\n([^]*?)```/.exec(
    readFileSync('docs/architecture.md', 'utf8'),
  );
  writeFileSync(join(folder, 'src', path), code);
  const list = join(folder, 'src/catalogue/algorithms/list.ts');
  writeFileSync(
    list,
    readFileSync(list, 'utf8').replace(
      'export const algorithms = [',
      "import { halfway } from './simpler/halfway.ts';\n$& halfway,",
    ),
  );
  return join(folder, 'src');
}

test('the example under "Adding an algorithm" has the right types, runs and is listed', async () => {
  const source = sourceWithExample();
  const tsc = [resolve('node_modules/typescript/bin/tsc'), '-p', source];
  expect(execFileSync(process.execPath, tsc, { encoding: 'utf8' })).toBe('');

  const { createSwarm, catalogue } = await import(join(source, 'host/library.ts'));
  const swarm = createSwarm({ algorithm: 'halfway', phiG: 0.5, update: 'sync', particles: 200 });
  const g = swarm.best.position[0];
  const xs = () => Array.from({ length: 200 }, (_, k) => swarm.particle(k).position[0]);
  const before = xs();
  swarm.step();
  // With φg = 0.5, each covers a uniform share of the way from 0 to 0.5. The best one stays.
  const shares = xs().flatMap((x, k) => (before[k] === g ? [] : (x - before[k]) / (g - before[k])));
  expect(shares).toHaveLength(199);
  expect(shares.filter((share) => share < 0 || share > 0.5)).toEqual([]);
  expect(shares.reduce((sum, share) => sum + share) / 199).toBeCloseTo(0.25, 1);
  expect(() => swarm.set({ vmax: 0.1 })).toThrow('because it has no velocity');
  expect(catalogue.algorithms[0]).toMatchObject({ name: 'Halfway', source: 'An example' });
}, 60_000);
