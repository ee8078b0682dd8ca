// Times the library at a path. It answers each line of JSON settings with nanoseconds for each
// evaluation. It has a process to itself, as pyswarms does: bundling in the same one slows typed arrays.

import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

/** @type {import('../library.ts').Library} */
const { createSwarm } = await import(pathToFileURL(process.argv[2]).href);

for await (const line of createInterface({ input: process.stdin })) {
  const settings = JSON.parse(line);
  const start = performance.now();
  const { evaluations } = createSwarm(settings).run();
  console.log((1e6 * (performance.now() - start)) / evaluations);
}
