import type { SwarmSettings } from './settings/swarmSettings.ts';
import type { SwarmState } from './state.ts';

/** Particles that fly outside spend nothing, so an evaluation limit alone might never be reached. */
export const MAX_IDLE_ITERATIONS = 1000;

export type Limits = Pick<SwarmSettings, 'target' | 'maxIterations' | 'maxEvaluations'>;

export type FinishReason = 'target' | 'maxIterations' | 'maxEvaluations' | 'escaped';

export function finishReason(
  state: SwarmState,
  { target, maxIterations, maxEvaluations }: Limits,
  sign: number,
): FinishReason | null {
  if (target !== null && state.recordCost <= sign * target) return 'target';
  if (maxIterations !== null && state.iteration >= maxIterations) return 'maxIterations';
  if (maxEvaluations === null) return null;
  if (state.evaluations >= maxEvaluations) return 'maxEvaluations';
  const isIdle = state.iteration - state.evaluatedAt >= MAX_IDLE_ITERATIONS;
  return isIdle && maxIterations === null ? 'escaped' : null;
}

/** The fraction of the budget that is spent, by whichever limit is nearer. 0 without a budget. */
export function budgetSpent(
  state: Pick<SwarmState, 'iteration' | 'evaluations'>,
  limits: Limits,
): number {
  const share = (used: number, limit: number | null): number =>
    limit === null ? 0 : used >= limit ? 1 : used / limit;
  return Math.max(
    share(state.iteration, limits.maxIterations),
    share(state.evaluations, limits.maxEvaluations),
  );
}
