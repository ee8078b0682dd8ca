import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

export type Library = typeof import('../src/host/library.ts');

export async function bundleInto(outDir: string, name: string, entry: string): Promise<void> {
  const lib = { entry, formats: ['es' as const], fileName: () => name };
  const options = {
    outDir,
    lib,
    emptyOutDir: false,
    minify: false,
    target: 'es2022',
    rolldownOptions: { output: { topLevelVar: false } },
  };
  await build({ configFile: false, publicDir: false, logLevel: 'error', build: options });
}

/** Bundles a source module as the build does, and imports it, so that figures are the product's. */
export async function loadBundled<Module = Library>(
  entry = 'src/host/library.ts',
): Promise<Module> {
  const outDir = await mkdtemp(join(tmpdir(), 'pso-lab-'));
  await bundleInto(outDir, 'bundle.mjs', entry);
  const module = (await import(pathToFileURL(join(outDir, 'bundle.mjs')).href)) as Module;
  await rm(outDir, { recursive: true });
  return module;
}
