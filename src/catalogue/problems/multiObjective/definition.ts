import { because } from '../../../core/settings/part.ts';
import type { ProblemDefinition } from '../../../core/problem.ts';

export type Pair = readonly [first: number, second: number];

/** What a problem of two objectives has beyond one of a single objective. */
export interface TwoObjectives {
  values(x: Float64Array): Pair;
  /** The corner up to which hypervolume is measured. */
  reference(lower: Float64Array, upper: Float64Array): Pair;
  /** Walks along the optimal positions as t goes from 0 to 1. Not all of them need be optimal. */
  optimalPosition?(t: number, dimensions: number): number[];
}

type Given<Id extends string> = Omit<ProblemDefinition<Id>, 'evaluate' | 'minima'> & {
  objectives: TwoObjectives;
};

export const defineTwoObjectives = <const Id extends string>(
  given: Given<Id>,
): ProblemDefinition<Id> => ({
  kind: 'multi-objective',
  group: 'Two objectives',
  minima: [],
  evaluate: (x) => given.objectives.values(x)[0],
  without: because(
    'it has two objectives, both minimized as they are',
    'goal',
    'target',
    'shift',
    'rotation',
    'noise',
    'drift',
    'reevaluate',
    'integer',
  ),
  ...given,
});
