import type { Plugin } from 'vite';

// Once a module has run, its getters give way to their values. An export that is still undefined
// is waiting on a circle of imports, and keeps its getter. V8 makes a prototype's properties fast.
const FOOTER = `
for (const [name, value] of Object.entries(__vite_ssr_exports__))
  if (value !== undefined) Object.defineProperty(__vite_ssr_exports__, name, { value, writable: true });
{
  function Heir() {}
  Heir.prototype = __vite_ssr_exports__;
  for (const name in new Heir());
}`;

/**
 * Vitest turns each use of an import into a call of a getter, which makes numeric loops several
 * times slower than they are in the product. This undoes that for the source. A module with an
 * `export let` is left alone, since its exports can change.
 */
export const plainExports: Plugin = {
  name: 'plain-exports',
  apply: (_, { mode }) => mode === 'test',
  enforce: 'post',
  transform: {
    filter: { id: { include: /\/src\/.*\.ts$/, exclude: /node_modules/ } },
    handler: (code) => (/^export let /m.test(code) ? null : { code: code + FOOTER, map: null }),
  },
};
