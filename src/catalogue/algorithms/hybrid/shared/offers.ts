// For hybrids whose second operator works on the personal bests and leaves the particles alone.

import type { Swarm } from '../../../../core/Swarm.ts';
import { setMemory } from '../../../../core/memories.ts';
import { confine } from '../../../../core/motion.ts';
import { rowOf } from '../../../../core/population.ts';
import type { Overlay } from '../../../../core/algorithm.ts';

const MAX_LINES = 50;

/** The memories that the operator improved in the last iteration. */
export interface Gains {
  count: number;
  lines: Overlay[];
}

export const noGains = (): Gains => ({ count: 0, lines: [] });

/** Measures a trial point, and makes it the particle's best if it is better. */
export function offer(swarm: Swarm, particle: number, trial: Float64Array, gains: Gains): void {
  const { bestPosition, bestCost } = swarm.state;
  const cost = swarm.measure(confine(swarm, trial));
  if (!(cost < bestCost[particle])) return;
  const from = rowOf(swarm, bestPosition, particle).slice();
  if (++gains.count <= MAX_LINES)
    gains.lines.push({ shape: 'line', role: 'chance', from, to: trial });
  setMemory(swarm, particle, trial, cost);
}
