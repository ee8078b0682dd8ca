// For particles that try several moves and make only the best.

import { msg } from '../../../../locales/message.ts';
import { isBetter } from '../../../../core/isBetter.ts';
import type { Motion } from '../../../../core/walls.ts';
import type { TraceEntry, Swarm } from '../../../../core/Swarm.ts';
import type { Move } from '../../../../core/move.ts';
import { emptyVectors } from '../../../../core/math/vectors.ts';
import { fly } from '../../../../core/motion.ts';
import { rowOf } from '../../../../core/population.ts';
import type { Landing, Overlay, Term } from '../../../../core/algorithm.ts';
import { range } from '../../groups.ts';
import { traced } from './traced.ts';

export const LIMITS: Term = { id: 'limits', role: 'chance', notation: msg('cap, walls') };

/** Writes the velocity of one trial, and adds an entry for each coordinate if it is given a trace. */
type SteerTrial = (trial: number, velocity: Float64Array, trace: TraceEntry[] | null) => void;

/** Room for `count` trials. */
export function emptyTrials({ dimensions }: Swarm, count: number): Motion[] {
  const vectors = emptyVectors(2 * count, dimensions);
  return range(count).map((k) => ({ position: vectors[2 * k], velocity: vectors[2 * k + 1] }));
}

/** Measures `count` moves, and lands on the best, which is `chosen`. */
export function bestTrial(
  swarm: Swarm,
  particle: number,
  trials: readonly Motion[],
  count: number,
  steer: SteerTrial,
): Landing & { chosen: number } {
  const { state, dimensions } = swarm;
  const x = rowOf(swarm, state.position, particle);
  const traces: TraceEntry[][] = [];
  let chosen = 0;
  let cost = Infinity;
  for (let k = 0; k < count; k++) {
    const trial = trials[k];
    const trace = swarm.trace && [];
    trial.position.set(x);
    steer(k, trial.velocity, trace);
    const wanted = trace && trial.velocity.slice();
    fly(swarm, trial);
    if (trace && wanted) traces.push(withLimits(trace, x, wanted, trial.position));
    const measured = swarm.measure(trial.position);
    if (isBetter(measured, cost)) {
      chosen = k;
      cost = measured;
    }
  }
  state.velocity.set(trials[chosen].velocity, particle * dimensions);
  traces.at(chosen)?.forEach((entry, d) => {
    const ends = range(count).map((k) => [`trial${k}`, trials[k].position[d]]);
    swarm.trace!.push({ ...entry, ...Object.fromEntries(ends), trials: count });
  });
  return { position: trials[chosen].position, cost, keepsVelocity: true, chosen };
}

/** Adds the term by which the cap and the walls changed the step that was wanted. */
const withLimits = (
  trace: TraceEntry[],
  from: Float64Array,
  wanted: Float64Array,
  to: Float64Array,
): TraceEntry[] =>
  trace.map((entry, d) =>
    to[d] === from[d] + wanted[d] ? entry : { ...entry, limits: to[d] - from[d] - wanted[d] },
  );

export const trialMarks = (move: Move): Overlay[] =>
  range(move.trace[0].trials).flatMap((k): Overlay[] => {
    const to = traced(move, `trial${k}`);
    return [
      { shape: 'line', role: 'chance', from: move.position, to },
      { shape: 'point', role: 'chance', at: to },
    ];
  });
