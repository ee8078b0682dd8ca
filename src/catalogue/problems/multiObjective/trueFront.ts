import type { Pair, TwoObjectives } from '../../../core/problemData.ts';
import type { Landscape } from '../../../core/Landscape.ts';
import { keepRecent } from '../keepRecent.ts';

const SAMPLES = 600;

export interface FrontPiece {
  readonly positions: number[][];
  readonly values: Pair[];
}

/** The connected pieces of the true front. None where it is unknown, or not known for this box. */
export function trueFront(landscape: Landscape): readonly FrontPiece[] {
  const { problem, lower, upper } = landscape;
  if (problem.kind !== 'multi-objective' || !problem.objectives.optimalPosition) return [];
  if (problem.fallsOutsideBox && !landscape.staysInOwnBox()) return [];
  return frontInBox(problem.objectives, [...lower], [...upper]);
}

const frontInBox = keepRecent(traceFront);

function traceFront(objectives: TwoObjectives, lower: number[], upper: number[]): FrontPiece[] {
  const positions = Array.from({ length: SAMPLES + 1 }, (_, k) =>
    objectives.optimalPosition!(k / SAMPLES, lower.length),
  );
  if (positions.some((position) => position.some((x, d) => x < lower[d] || x > upper[d])))
    return [];
  const pieces: FrontPiece[] = [];
  let [lowest, wasOptimal] = [Infinity, false];
  for (const position of positions) {
    const values = objectives.values(Float64Array.from(position));
    const isOptimal = values[1] < lowest;
    if (isOptimal) {
      if (!wasOptimal) pieces.push({ positions: [], values: [] });
      pieces.at(-1)!.positions.push(position);
      pieces.at(-1)!.values.push(values);
      lowest = values[1];
    }
    wasOptimal = isOptimal;
  }
  return pieces;
}
