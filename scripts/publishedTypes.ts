import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const ENTRIES = ['host/library.d.ts', 'host/react.d.ts'];
const RELATIVE_IMPORT = /(?:from |import\()['"](\.[^'"]+)\.tsx?['"]/g;

/** Writes the declarations that the package's entries lead to, and no others. */
export function writeTypes(folder: string): void {
  const all = mkdtempSync(join(tmpdir(), 'pso-lab-types-'));
  const options = '-p src --declaration --emitDeclarationOnly --noEmit false --noCheck --outDir';
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...options.split(' '), all], {
    stdio: 'inherit',
  });
  const files = new Set(ENTRIES);
  for (const file of files) {
    cpSync(join(all, file), join(folder, file));
    for (const [, path] of readFileSync(join(all, file), 'utf8').matchAll(RELATIVE_IMPORT))
      files.add(join(dirname(file), `${path}.d.ts`));
  }
  rmSync(all, { recursive: true });
}
