import type { Pair } from '../../../core/problemData.ts';
import type { Landscape } from '../../../core/Landscape.ts';

const SAMPLES = 600;

export interface FrontPiece {
  readonly positions: number[][];
  readonly values: Pair[];
}

/** The connected pieces of the true front. None where it is unknown, or not known for this box. */
export function trueFront(landscape: Landscape): FrontPiece[] {
  const { problem, dimensions } = landscape;
  if (problem.kind !== 'multi-objective') return [];
  const { objectives } = problem;
  if (!objectives.optimalPosition || (problem.fallsOutsideBox && !landscape.staysInOwnBox()))
    return [];
  const positions = Array.from({ length: SAMPLES + 1 }, (_, k) =>
    objectives.optimalPosition!(k / SAMPLES, dimensions),
  );
  if (!positions.every((position) => landscape.contains(position))) return [];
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
