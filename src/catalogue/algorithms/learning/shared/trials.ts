// For particles that try several moves and make only the best.

import type { TraceEntry, Swarm } from '../../../../core/Swarm.ts';
import type { Move } from '../../../../core/move.ts';
import { fly } from '../../../../core/motion.ts';
import { rowOf } from '../../../../core/population.ts';
import type { Landing, Overlay, Term } from '../../../../core/algorithm.ts';
import { bestOf, range } from '../../groups.ts';
import { traced } from './traced.ts';

export const LIMITS: Term = { id: 'limits', role: 'chance', notation: 'cap, walls' };

/**
 * Measures `count` moves and lands on the best, which is `chosen`. `velocityAt` gives one coordinate
 * of one trial's velocity, and writes its working in the note if it is given one.
 */
export function bestTrial(
  swarm: Swarm,
  particle: number,
  count: number,
  velocityAt: (trial: number, d: number, note: Record<string, number> | null) => number,
): Landing & { chosen: number } {
  const x = rowOf(swarm, swarm.state.position, particle);
  const trials = range(count).map((trial) => {
    const trace = swarm.trace && Array.from(x, () => ({}));
    const wanted = x.map((_, d) => velocityAt(trial, d, trace && trace[d]));
    const motion = { position: x.slice(), velocity: wanted.slice() };
    fly(swarm, motion);
    return { ...motion, wanted, trace };
  });
  const costs = trials.map(({ position }) => swarm.measure(position));
  const chosen = bestOf(range(count), costs);
  const { position, velocity, wanted, trace } = trials[chosen];
  rowOf(swarm, swarm.state.velocity, particle).set(velocity);
  trace?.forEach((note: TraceEntry, d) =>
    swarm.trace!.push({
      ...note,
      ...(position[d] !== x[d] + wanted[d] && { limits: position[d] - x[d] - wanted[d] }),
      ...Object.fromEntries(trials.map((trial, k) => [`trial${k}`, trial.position[d]])),
      trials: count,
    }),
  );
  return { position, cost: costs[chosen], keepsVelocity: true, chosen };
}

export const trialMarks = (move: Move): Overlay[] =>
  range(move.trace[0].trials).flatMap((k): Overlay[] => {
    const to = traced(move, `trial${k}`);
    return [
      { shape: 'line', role: 'chance', from: move.position, to },
      { shape: 'point', role: 'chance', at: to },
    ];
  });
