// Puts accounts of a program on trial, and weighs them against each other.

import type { Pausable } from '../../core/task.ts';
import type { Moves } from './moves.ts';
import { targetsOf, type Keeping } from './targets.ts';
import type { Account } from './Reach.ts';
import { FITS, MISFITS, Trial, type Scope } from './Trial.ts';
import type { Values } from './values.ts';
import type { Place } from './verdict.ts';

/** An account explains the moves if no more than this share misfit, as a rare cap or wall may cause. */
const MAX_MISFIT_SHARE = 0.01;
const MIN_SHARP_MOVES = 20;
/** Nor does it explain them if they use much less of its range than chance would. */
const MIN_STRENGTH = 0.65;
/** A slip is named only with this many moves in its favour, and as many again for each one against. */
const MIN_EVIDENCE = 15;
/** A trial is given up once it has this many misfits, beyond those that it could be allowed. */
const HOPELESS_MISFITS = 4 * MIN_EVIDENCE;

export const isConsistent = ({ misfits, tested }: Trial): boolean =>
  misfits <= MAX_MISFIT_SHARE * tested;

export const isWellTested = ({ sharp }: Trial): boolean => sharp >= MIN_SHARP_MOVES;

export const isWeak = ({ strength }: Trial): boolean => strength < MIN_STRENGTH;

export const explains = (trial: Trial): boolean =>
  isConsistent(trial) && isWellTested(trial) && !isWeak(trial);

const isEnough = (evidence: number, { misfits }: Trial): boolean =>
  evidence >= MIN_EVIDENCE * (1 + misfits);

/** Whether the moves keep to an account's narrower range far more often than the textbook rule would. */
export const isBeyondChance = (trial: Trial): boolean =>
  explains(trial) && isEnough(trial.expectedMisfits / 1.5, trial);

export class Inquiry {
  readonly moves: Moves;
  readonly values: Values;

  constructor(moves: Moves, values: Values) {
    this.moves = moves;
    this.values = values;
  }

  /** Tries several accounts that keep their bests in the same way. */
  *hold(
    keeping: Keeping,
    variants: readonly Omit<Account, keyof Keeping>[],
    scope: Scope,
  ): Pausable<Trial[]> {
    const { moves, values } = this;
    const trials = variants.map((variant) => new Trial(moves, { ...keeping, ...variant }, scope));
    const limit = HOPELESS_MISFITS + 3 * MAX_MISFIT_SHARE * moves.last * moves.particles;
    for (const targets of targetsOf(moves, values, keeping)) {
      const open = trials.filter(({ misfits }) => misfits <= limit);
      if (open.length === 0) break;
      for (const trial of open) {
        trial.take(targets);
        yield;
      }
    }
    return trials;
  }

  /**
   * If `trial` fits enough moves that each of its rivals does not: the first such move of the
   * rival that comes closest.
   */
  prevails(trial: Trial, rivals: readonly Trial[]): Place | null {
    if (!explains(trial) || !(trial.strength >= MIN_STRENGTH)) return null;
    let closest = { wins: Infinity, row: 0 };
    for (const { outcomes } of rivals) {
      const won = { wins: 0, row: 0 };
      for (let row = outcomes.length - 1; row >= 0; row--) {
        if (outcomes[row] !== MISFITS || trial.outcomes[row] !== FITS) continue;
        won.wins++;
        won.row = row;
      }
      if (!isEnough(won.wins, trial)) return null;
      if (won.wins < closest.wins) closest = won;
    }
    const { particles } = this.moves;
    return {
      iteration: Math.floor(closest.row / particles) + 1,
      particle: closest.row % particles,
    };
  }
}
