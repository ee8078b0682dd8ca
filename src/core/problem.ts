import type { Random } from './math/random.ts';
import type { Declarations, ValuesOf } from './settings/declaration.ts';
import type { Part } from './settings/part.ts';
import type { PerDimension } from './settings/valueTypes.ts';
import type { Knapsack } from '../catalogue/problems/bits/knapsack.ts';
import type { TwoObjectives } from '../catalogue/problems/multiObjective/definition.ts';
import type { Atlas } from '../catalogue/problems/tours/cities.ts';

/** Unless a problem says otherwise. */
export const MAX_DIMENSIONS = 1000;

export type ProblemKind = 'continuous' | 'multi-objective' | 'binary' | 'tour';

export interface ProblemDefinition<
  Id extends string = string,
  Own extends Declarations = Declarations,
> extends Part<Own> {
  readonly id: Id;
  /** Continuous if absent. */
  readonly kind?: ProblemKind;
  /** Its heading in the picker. */
  readonly group?: string;
  /** What `dimensions` counts, where that is not dimensions. */
  readonly sizeName?: string;
  readonly objectives?: TwoObjectives;
  readonly knapsack?: Knapsack;
  readonly atlas?: Atlas;
  /** For bits and tours: an optimal position, where one is known or can be found in a moment. */
  solve?(dimensions: number): number[] | null;
  /** One sentence on what makes it hard. */
  readonly summary: string;
  /** The right-hand side of f(x) = …, in TeX. */
  readonly tex: string;
  readonly lower: PerDimension;
  readonly upper: PerDimension;
  /** Minimize if absent. */
  readonly goal?: 'max';
  /** 2 if absent. */
  readonly usualDimensions?: number;
  readonly minDimensions?: number;
  readonly maxDimensions?: number;
  /** Must not keep or alter `x`. */
  evaluate(x: Float64Array): number;
  /** A random position, where that is not simply a point of the box. */
  sample?(random: Random, dimensions: number): ArrayLike<number>;
  /** Every known global minimum. A single number stands for all coordinates. */
  readonly minima: readonly PerDimension[];
  /** Set where f falls lower still outside its own box, so the minima hold only inside. */
  readonly fallsOutsideBox?: boolean;
}

export const defineProblem = <const Id extends string>(
  definition: ProblemDefinition<Id>,
): ProblemDefinition<Id> => definition;

/** A problem of which the settings make an instance. */
export interface ProblemFamily<
  Id extends string = string,
  Own extends Declarations = Declarations,
> extends Omit<ProblemDefinition<Id, Own>, 'evaluate'> {
  /** May throw a DataError. */
  build(
    settings: ValuesOf<Own> & { dimensions: number },
  ): Partial<ProblemDefinition> & Pick<ProblemDefinition, 'evaluate'>;
}

export const defineFamily = <const Id extends string, Own extends Declarations>(
  family: ProblemFamily<Id, Own>,
): ProblemFamily<Id, Own> => family;

export const PLANE_ONLY = { minDimensions: 2, maxDimensions: 2 };
