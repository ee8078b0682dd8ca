import type { Operation } from '../functions.ts';

/**
 * As `run` in Program.ts, for `count` sets of values at once, so that each step is looked up only
 * once for all of them. Register r of set j is at r · `width` + j.
 */
export function runSideBySide(
  steps: Int32Array,
  operations: readonly Operation[],
  table: Float64Array,
  width: number,
  count: number,
): void {
  for (let at = 0; at < steps.length; at += 4) {
    const to = (steps[at + 1] * width) | 0;
    const a = (steps[at + 2] * width) | 0;
    const b = (steps[at + 3] * width) | 0;
    switch (steps[at]) {
      case 0:
        for (let j = 0; j < count; j++) table[to + j] = table[a + j] + table[b + j];
        break;
      case 1:
        for (let j = 0; j < count; j++) table[to + j] = table[a + j] - table[b + j];
        break;
      case 2:
        for (let j = 0; j < count; j++) table[to + j] = table[a + j] * table[b + j];
        break;
      case 3:
        for (let j = 0; j < count; j++) table[to + j] = table[a + j] / table[b + j];
        break;
      default: {
        const operation = operations[steps[at]];
        for (let j = 0; j < count; j++) table[to + j] = operation(table[a + j], table[b + j]);
      }
    }
  }
}
