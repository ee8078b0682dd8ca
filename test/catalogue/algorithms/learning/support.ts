import { row } from '../../../../src/core/math/vectors.ts';
import { electLeader } from '../../../../src/core/memories.ts';
import { start } from '../../../support/engine.ts';

export const memoryOf = (engine) => engine.state.algorithmMemory;
export const displayOf = (engine) =>
  engine.algorithm.display(engine, engine.settings, memoryOf(engine));
export const everyone = (engine) => Array.from({ length: engine.size }, (_, i) => i);
export const rowsOf = (engine, table) =>
  everyone(engine).map((i) => row(engine.state[table], i, engine.dimensions));
export const mean = (values) => values.reduce((a, b) => a + b) / values.length;
export const bowl = (x) => x.reduce((sum, xi) => sum + xi * xi, 0);

/** Overwrites the beginning of some of the state's arrays. */
export function arrange(engine, tables) {
  for (const [name, values] of Object.entries(tables)) engine.state[name].set(values.flat());
  electLeader(engine);
  return engine;
}

/** A swarm in the box ±10, and the list of the points that it has measured since its start. */
export function recorded(settings, f = bowl) {
  const calls = [];
  const objective = (x) => calls.push([...x]) && f(x);
  const engine = start({ objective, lower: -10, upper: 10, ...settings });
  calls.length = 0;
  return { engine, calls };
}
