import { resolveSettings } from '../../scene/settings/resolve.ts';
import type { Plan } from './plan.ts';

/** A preview works through at most this many coordinates, which takes well under a second. */
const MAX_COORDINATES = 5e6;
const SIDES = [16, 8, 4];
const MAX_SEEDS = 3;

/** A coarser map with fewer seeds, to show before the real one is run. Null if even that is much work. */
export function previewOf(plan: Plan, cells: number): { plan: Plan; side: number } | null {
  const perSeed = plan.trials.reduce((sum, { settings }) => {
    const { dimensions, maxEvaluations } = resolveSettings(settings);
    return sum + dimensions * maxEvaluations!;
  }, 0);
  const seedsAt = (side: number): number => Math.floor(MAX_COORDINATES / (perSeed * side * side));
  const side = SIDES.find((one) => one <= cells && seedsAt(one) >= 1);
  if (!side) return null;
  return {
    side,
    plan: { ...plan, seeds: plan.seeds.slice(0, Math.min(MAX_SEEDS, seedsAt(side))) },
  };
}
