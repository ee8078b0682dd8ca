import type { TraceEntry } from '../core/Swarm.ts';
import type { Engine } from '../core/Engine.ts';
import type { Observer } from '../core/observer.ts';

export const DIRECTION_BINS = 72;
/** The first steps show the square of the start region, not the rule. */
const FIRST_COUNTED_ITERATION = 20;

/**
 * Adds each step to the count of its direction in the first two coordinates. A step is the way from
 * where a particle begins its turn to where it is evaluated. Its velocity need not be that: it may
 * have none, miss a turn or take two, or be thrown off course.
 */
export function directionCounter({ state, dimensions }: Engine, counts: number[]): Observer {
  const trace: TraceEntry[] = [];
  let [fromX, fromY] = [0, 0];
  return {
    trace,
    reached(stage, particle) {
      const x = state.position[particle * dimensions];
      const y = state.position[particle * dimensions + 1];
      if (stage === 'ready') {
        [fromX, fromY] = [x, y];
        trace.length = 0;
      } else if (state.iteration >= FIRST_COUNTED_ITERATION && (x !== fromX || y !== fromY)) {
        const turns = Math.atan2(y - fromY, x - fromX) / (2 * Math.PI);
        counts[Math.round((turns + 1) * DIRECTION_BINS) % DIRECTION_BINS]++;
      }
    },
  };
}
