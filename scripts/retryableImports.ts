// Chromium never asks again for a module that failed to load, nor for one that imports it. So the
// site's on-demand scripts import each other through a loader, which changes address after a failure.

import { basename } from 'node:path';
import type { Plugin } from 'vite';

/** The loader, as the source of a classic script in the folder of the chunks. */
export const LOADER = `{
  const modules = new Map();
  let failures = 0;
  window.psoLabImport = (file) => {
    if (!modules.has(file)) {
      const loading = import(failures ? file + '?retry=' + failures : file).catch((error) => {
        failures++;
        modules.delete(file);
        throw error;
      });
      modules.set(file, loading);
    }
    return modules.get(file);
  };
}
`;

const DYNAMIC_IMPORT = /\bimport\((["'`]\.\/[^"'`]+["'`])\)/g;
const STATIC_IMPORT = /\bimport\s*(?:\{([^}]*)\}\s*from\s*)?"\.\/([^"]+)";/g;

export const retryableImports: Plugin = {
  name: 'retryable-imports',
  generateBundle: {
    // Vite has to see the dynamic imports first.
    order: 'post',
    handler(_, files) {
      const chunks = Object.values(files).filter((file) => file.type === 'chunk');
      const importsOf = (name: string): string[] =>
        chunks.find(({ fileName }) => fileName === name)!.imports;
      function reachedFrom(names: string[]): Set<string> {
        const reached = new Set(names);
        for (const name of reached) for (const next of importsOf(name)) reached.add(next);
        return reached;
      }
      const atStart = reachedFrom(
        chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName),
      );

      for (const chunk of chunks) {
        chunk.code = chunk.code.replace(DYNAMIC_IMPORT, 'psoLabImport($1)');
        if (atStart.has(chunk.fileName)) continue;
        if (reachedFrom(chunk.imports).has(chunk.fileName))
          this.error(`${chunk.fileName} imports itself in a circle, and would wait for ever.`);
        const [patterns, loads]: string[][] = [[], []];
        const rest = chunk.code.replace(STATIC_IMPORT, (whole, names = '', file) => {
          if (atStart.has(`assets/${file}`)) return whole;
          patterns.push(`{${names.replaceAll(' as ', ':')}}`);
          loads.push(`psoLabImport("./${file}")`);
          return '';
        });
        if (loads.length !== chunk.imports.filter((name) => !atStart.has(name)).length)
          this.error(`${chunk.fileName} has an import of a form that cannot be made retryable.`);
        // What those import in turn is asked for at once, which saves a round trip.
        for (const name of reachedFrom(chunk.imports))
          if (!atStart.has(name) && !chunk.imports.includes(name))
            loads.push(`psoLabImport("./${basename(name)}")`);
        if (loads.length > 0)
          chunk.code = `const[${patterns.join()}]=await Promise.all([${loads.join()}]);${rest}`;
      }
    },
  },
};
