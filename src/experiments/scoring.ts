import { landscapeFor } from '../scene/parts.ts';
import { bestPossibleScore, scoreSign } from '../analysis/score.ts';
import type { GivenSettings } from '../scene/settings/all.ts';
import { resolveSettings } from '../scene/settings/resolve.ts';

/** How scores on one landscape are judged. */
export interface Scoring {
  /** A score times this is a cost. */
  readonly sign: number;
  /** Null where it is unknown. */
  readonly bestPossible: number | null;
  readonly scoreName: string;
}

export function scoringOf(given: GivenSettings): Scoring {
  const settings = resolveSettings(given);
  const landscape = landscapeFor(settings);
  return {
    sign: scoreSign(landscape),
    bestPossible:
      settings.drift > 0 && landscape.problem.fallsOutsideBox ? null : bestPossibleScore(landscape),
    scoreName: landscape.problem.kind === 'multi-objective' ? 'hypervolume' : 'best value',
  };
}

/** How far a score falls short of `best`. */
export const shortfall = (score: number, best: number, sign: number): number =>
  Math.max(0, sign * (score - best));
