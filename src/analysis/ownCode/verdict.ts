// What the check of a recording says. Iterations and particles are counted from 0, as in the lab.

import type { Coefficients } from '../../core/move.ts';

/** The coefficients that a program is said to have. Inertia may fall over the whole recording. */
export interface Claim extends Coefficients {
  readonly omegaEnd: number | null;
}

/** A particle as it arrives in an iteration. */
export interface Place {
  readonly iteration: number;
  readonly particle: number;
}

/** A coordinate's step, and the least and the most that the rule allows. */
export interface Misfit extends Place {
  readonly coordinate: number;
  readonly step: number;
  readonly least: number;
  readonly most: number;
}

/** The slips that are recognised by the moves which they cause. */
export type Slip =
  | 'one-number-for-all-coordinates'
  | 'one-number-for-both-pulls'
  | 'own-best-follows'
  | 'guide-follows'
  | 'guide-from-present'
  | 'wrong-goal';

export type ImpossibleCause = 'reversed-pull' | 'own-best-never-updated' | 'unknown';

export type Finding =
  | { readonly kind: Slip | 'diverged' | 'standing-still' | 'stuck-on-walls'; readonly at: Place }
  | { readonly kind: 'impossible-move'; readonly at: Misfit; readonly cause: ImpossibleCause }
  | {
      readonly kind: 'values-differ';
      readonly at: Place;
      readonly recorded: number;
      readonly expected: number;
      /** The built-in problem that gives the recorded values. */
      readonly problem?: string;
    };

/** Why something could not be told. */
export type Doubt =
  | {
      readonly kind:
        | 'too-short'
        | 'too-many-particles'
        | 'skipped-iterations'
        | 'too-few-digits'
        | 'too-few-free-moves'
        | 'one-dimension'
        | 'local-neighbourhood';
    }
  | { readonly kind: 'other-coefficients'; readonly at: Misfit | null; readonly fitted: Claim }
  | { readonly kind: 'other-problem'; readonly problem: string }
  | { readonly kind: 'early-moves' | 'unexplained'; readonly at: Misfit | null }
  | { readonly kind: 'not-ruled-out'; readonly slips: readonly Slip[] };

/** What the recording's f is, beside the lab's. */
export type ValueKind = 'absent' | 'same' | 'negated' | 'lagging' | 'bests' | 'different';

export interface Verdict {
  readonly findings: readonly Finding[];
  readonly doubts: readonly Doubt[];
  readonly values: ValueKind;
  /** Present if the moves follow the textbook rule: how many could be tested, and who informs whom. */
  readonly follows?: { readonly moves: number; readonly topology: 'global' | 'ring' };
  /** The moves of a long recording are checked only up to this iteration. */
  readonly checkedUntil: number;
}
