import type { ProblemKind } from '../../core/problem.ts';
import { drawBits } from './bits.ts';
import type { ProblemView } from './problemView.ts';
import { drawFronts } from './fronts.ts';
import { drawTours } from './tours.ts';

export const PROBLEM_VIEWS: Record<Exclude<ProblemKind, 'continuous'>, ProblemView> = {
  'multi-objective': drawFronts,
  binary: drawBits,
  tour: drawTours,
};
