import type { ProblemKind } from '../../core/problem.ts';
import { bitBoard } from './bits.ts';
import type { Board } from './problemView.ts';
import { frontBoard } from './fronts.ts';
import { tourBoard } from './tours.ts';

export const BOARDS: Record<Exclude<ProblemKind, 'continuous'>, Board> = {
  'multi-objective': frontBoard,
  binary: bitBoard,
  tour: tourBoard,
};
