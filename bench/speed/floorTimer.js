// Times floors.ts, bundled at a path, as libraryTimer.js times the library.

import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

/** @type {typeof import('./floors.ts')} */
const { runFloor } = await import(pathToFileURL(process.argv[2]).href);

for await (const line of createInterface({ input: process.stdin })) {
  const run = JSON.parse(line);
  const start = performance.now();
  runFloor(run);
  console.log((1e6 * (performance.now() - start)) / run.maxEvaluations);
}
