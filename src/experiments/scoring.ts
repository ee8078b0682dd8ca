import { landscapeFor } from '../scene/parts.ts';
import { bestPossibleScore, scoreSign, type ScoreKind, scoreKindOf } from '../analysis/score.ts';
import type { GivenSettings } from '../scene/settings/all.ts';
import { resolveSettings } from '../scene/settings/resolve.ts';

/** How scores on one landscape are judged. */
export interface Scoring {
  /** A score times this is a cost. */
  readonly sign: number;
  /** Null where it is unknown. */
  readonly bestPossible: number | null;
  readonly scoreKind: ScoreKind;
}

/** What runs are compared by: their error where the optimum is known, and otherwise their score. */
export type Measure = 'error' | ScoreKind;

export function scoringOf(given: GivenSettings): Scoring {
  const settings = resolveSettings(given);
  const landscape = landscapeFor(settings);
  return {
    sign: scoreSign(landscape),
    bestPossible:
      settings.drift > 0 && landscape.problem.fallsOutsideBox ? null : bestPossibleScore(landscape),
    scoreKind: scoreKindOf(landscape),
  };
}

/** How far a score falls short of `best`. */
export const shortfall = (score: number, best: number, sign: number): number =>
  Math.max(0, sign * (score - best));
