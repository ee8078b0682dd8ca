import type { Tuning } from '../../../../core/algorithm.ts';
import type { coefficientSettings, randomness } from '../../coefficients.ts';
import type { fixedRandom } from '../../fixedRandom.ts';

export type RuleSettings = { readonly rule: string } & Tuning<
  typeof coefficientSettings & { randomness: typeof randomness; fixedRandom: typeof fixedRandom }
>;
