// For hybrids whose second operator works on the personal bests and leaves the particles alone.

import { row } from '../../../../core/math/vectors.ts';
import { isBetter } from '../../../../core/isBetter.ts';
import type { Swarm } from '../../../../core/Swarm.ts';
import { setMemory } from '../../../../core/memories.ts';
import { confine } from '../../../../core/motion.ts';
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
  if (!isBetter(cost, bestCost[particle])) return;
  if (++gains.count <= MAX_LINES) {
    const from = row(bestPosition, particle, swarm.dimensions);
    gains.lines.push({ shape: 'line', role: 'chance', from, to: row(trial, 0, swarm.dimensions) });
  }
  setMemory(swarm, particle, trial, cost);
}
