// Times the library at a path. It answers each line of JSON settings with nanoseconds for each
// evaluation. It has a process to itself, as pyswarms does: bundling in the same one slows typed arrays.

import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

/** @type {import('../library.ts').Library} */
const { createSwarm } = await import(pathToFileURL(process.argv[2]).href);

for await (const line of createInterface({ input: process.stdin })) {
  const swarm = createSwarm(JSON.parse(line));
  const before = swarm.evaluations;
  const start = performance.now();
  swarm.run();
  console.log((1e6 * (performance.now() - start)) / (swarm.evaluations - before));
}
