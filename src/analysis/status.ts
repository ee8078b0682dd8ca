import { isDiscrete } from '../core/problem.ts';
import type { SwarmView } from '../core/SwarmView.ts';
import { MAX_IDLE_ITERATIONS, type FinishReason } from '../core/stopping.ts';
import { diversity, restlessness } from './diversity.ts';
import { mannerOf } from './loneParticle.ts';
import { scoreOf } from './score.ts';

// Thresholds of restlessness, or for bits and tours of diversity. docs/model.md lists them.
const DIVERGED_ABOVE = 10;
const CONVERGING_BELOW = 0.02;
const SETTLED_BELOW = 1e-6;
const STAGNANT_AFTER_ITERATIONS = 50;
const OPTIMUM_TOLERANCE = 1e-6;

export interface Status {
  readonly phase:
    'exploring' | 'converging' | 'converged' | 'stagnant' | 'exploding' | 'diverged' | 'finished';
  /** Why, in a sentence. */
  readonly reason: string;
}

const FINISHED_BECAUSE: Record<FinishReason, string> = {
  target: 'The best value has reached the target.',
  maxIterations: 'The iteration limit is reached.',
  maxEvaluations: 'The evaluation limit is reached.',
  escaped: `No particle has been inside the box for ${MAX_IDLE_ITERATIONS} iterations.`,
};

/** Judged by the true value at the best position, since a memory can be stale or lucky. */
function holdsOptimum(engine: SwarmView): boolean | undefined {
  const optimum = engine.landscape.optima().at(0);
  if (!optimum) return undefined;
  const gap =
    engine.landscape.sign * (engine.landscape.valueAt(engine.best().position) - optimum.value);
  return gap <= OPTIMUM_TOLERANCE * Math.max(1, Math.abs(optimum.value));
}

function settledStatus(found: boolean | undefined): Status {
  if (found === false) {
    return {
      phase: 'stagnant',
      reason: 'The particles have settled, but not on the true minimum.',
    };
  }
  const reason = found
    ? 'The particles have settled, and the best is a true minimum.'
    : 'The particles have settled. A better place may still exist.';
  return { phase: 'converged', reason };
}

/** Why a swarm whose settings make it explode has not left yet, or undefined if they do not. */
function explosionReason(engine: SwarmView): string | undefined {
  const { settings } = engine;
  const coefficients = engine.coefficients();
  if (!coefficients || mannerOf(coefficients) !== 'exploding') return undefined;
  if (settings.walls !== 'none' && settings.walls !== 'fly')
    return 'Its swings would grow without end: only the walls hold it in.';
  return settings.vmax === null
    ? 'Its swings grow, and no wall holds it in.'
    : 'Its swings would grow without end: only the speed cap holds them back.';
}

export function statusOf(engine: SwarmView, diversityNow = diversity(engine)): Status {
  const { iteration, improvedAt, recordCost, archive } = engine.state;
  const finished = engine.finished();
  const { kind } = engine.landscape.problem;
  const isContinuous = kind === 'continuous';
  const range = isDiscrete(engine.landscape.problem) ? 0 : restlessness(engine);
  if (range > DIVERGED_ABOVE) {
    const ending = finished ? ` ${FINISHED_BECAUSE[finished]}` : '';
    return { phase: 'diverged', reason: `The swings have grown far larger than the box.${ending}` };
  }
  if (finished) return { phase: 'finished', reason: FINISHED_BECAUSE[finished] };
  if (recordCost === Infinity) {
    return { phase: 'exploring', reason: 'No particle has found a defined value yet.' };
  }
  if (iteration === 0) return { phase: 'exploring', reason: 'The particles are at their start.' };

  if (archive) {
    const reason =
      scoreOf(engine) > 0
        ? `The archive holds ${archive.length} best compromises.`
        : 'None is inside the dashed limit yet, so there is no hypervolume.';
    return { phase: 'exploring', reason };
  }

  const explosion = range >= CONVERGING_BELOW && explosionReason(engine);
  if (explosion) return { phase: 'exploding', reason: explosion };

  const found = holdsOptimum(engine);
  const idle = iteration - improvedAt;
  if (!isContinuous && found) return { phase: 'converged', reason: 'The best is a true optimum.' };
  if (!isContinuous && idle < STAGNANT_AFTER_ITERATIONS) {
    return diversityNow < CONVERGING_BELOW
      ? { phase: 'converging', reason: 'The particles are now almost all alike.' }
      : { phase: 'exploring', reason: `The best last improved in iteration ${improvedAt}.` };
  }
  if (isContinuous && range < SETTLED_BELOW) return settledStatus(found);
  if (idle >= STAGNANT_AFTER_ITERATIONS && !found) {
    const count = idle.toLocaleString('en-US');
    return {
      phase: 'stagnant',
      reason: `Nothing better has been found for ${count} iterations.`,
    };
  }
  if (range < CONVERGING_BELOW) {
    return { phase: 'converging', reason: 'Most particles now search close to their own best.' };
  }
  const reason = found
    ? 'A true minimum is found, but most particles still range widely.'
    : 'Most particles still take long strides.';
  return { phase: 'exploring', reason };
}
