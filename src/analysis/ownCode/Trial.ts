// Tries one account of a program on its moves, and keeps the score.

import { Chance } from './Chance.ts';
import { mayBeCapped, wallAt, type Moves } from './moves.ts';
import { Reach, type Account } from './Reach.ts';
import type { Targets } from './targets.ts';
import type { Misfit, Place } from './verdict.ts';

export interface Scope {
  /** Whether a wall may have moved a particle without leaving a sign, as by bouncing it back. */
  readonly allowsJumps: boolean;
  /** Moves from earlier iterations are passed over. */
  readonly from: number;
}

/** What became of a move. One that could not be tested, or fits only vaguely, has 0. */
export const FITS = 1;
export const MISFITS = 2;

/** A move shows that a pull is missing if the textbook rule would go elsewhere this often. */
const TELLING_CHANCE = 0.25;

/** Whether an account allows only a part of the textbook rule's range. */
export const isNarrow = ({ own, sharesNumber }: Account): boolean =>
  own === 'present' || sharesNumber === true;

export class Trial {
  readonly account: Account;
  /** For each iteration and particle, what became of the move from there. */
  readonly outcomes: Uint8Array;
  tested = 0;
  /** The tested moves that rounding, walls and caps leave sharp enough to mean something. */
  sharp = 0;
  misfits = 0;
  firstMisfit: Misfit | null = null;
  /** For a narrow account: how many misfits the textbook rule would give, and the first likely one. */
  expectedMisfits = 0;
  firstTelling: Place | null = null;
  onMisfit?: (misfit: Misfit) => void;

  private readonly moves: Moves;
  private readonly scope: Scope;
  private readonly reach: Reach;
  private readonly chance = new Chance();
  /** For each iteration and particle, whether the rule could have sent it out of the box. */
  private readonly couldLeave: Uint8Array;
  private pulled = 0;
  private expectedPull = 0;

  constructor(moves: Moves, account: Account, scope: Scope) {
    this.moves = moves;
    this.account = account;
    this.scope = scope;
    this.reach = new Reach(moves, account);
    this.outcomes = new Uint8Array(moves.last * moves.particles);
    this.couldLeave = new Uint8Array(this.outcomes.length);
  }

  /**
   * How far the pulls go into their range, where 1 is what uniform random numbers give. Far targets
   * make a range so wide that any short step fits, and then this is near 0.
   */
  get strength(): number {
    return this.pulled / this.expectedPull;
  }

  take(targets: Targets): void {
    const { moves, reach, scope } = this;
    const { iteration } = targets;
    reach.enter(iteration);
    for (let particle = 0; particle < moves.particles; particle++) {
      const row = iteration * moves.particles + particle;
      reach.measure(targets, particle);
      this.couldLeave[row] = Number(reach.mayLeave);
      const mayHaveJumped = scope.allowsJumps && reach.mayLeave;
      if (iteration >= Math.max(1, scope.from) && !mayHaveJumped) this.test(row);
      reach.follow(row, mayHaveJumped);
    }
  }

  /** Whether a bounce in this move, or in the one before, could be why it does not fit. */
  mayBeBounce({ iteration, particle }: Place): boolean {
    const { couldLeave, outcomes, moves } = this;
    const row = (iteration - 1) * moves.particles + particle;
    const before = row - moves.particles;
    return couldLeave[row] === 1 || couldLeave[before] === 1 || outcomes[before] === MISFITS;
  }

  private test(row: number): void {
    const { dimensions, lengthCap, lengths } = this.moves;
    // A cap on the length shortens every coordinate, and a wall then hides that it did.
    const mayBeShortened =
      dimensions > 1 &&
      (mayBeCapped(lengthCap, lengths[row]) || (this.reach.isAtWall && lengthCap.to < Infinity));
    this.tested++;
    const isSharp = this.weigh(row, mayBeShortened);
    if (!this.fits(row, mayBeShortened)) {
      this.outcomes[row] = MISFITS;
      this.misfits++;
    } else if (isSharp) this.outcomes[row] = FITS;
    if (isSharp) this.sharp++;
  }

  private placeOf(row: number): Place {
    const { particles } = this.moves;
    return { iteration: Math.floor(row / particles) + 1, particle: row % particles };
  }

  private fits(row: number, mayBeShortened: boolean): boolean {
    const { moves } = this;
    const { least, most } = this.reach;
    const { x, dimensions, particles, caps } = moves;
    const frame = particles * dimensions;
    for (let d = 0, k = row * dimensions; d < dimensions; d++, k++) {
      const step = x[k + frame] - x[k];
      if (step >= least[d] && step <= most[d]) continue;
      // Where a wall or a cap acted, the rule may have asked for more than was seen.
      const wanted = step < least[d] ? 1 : -1;
      const isCut = mayBeShortened || mayBeCapped(caps[d], Math.abs(step));
      if (wallAt(moves, k + frame, d) === wanted || (isCut && wanted * step >= 0)) continue;
      if (this.firstMisfit && !this.onMisfit) return false;
      const misfit = { ...this.placeOf(row), coordinate: d, step, least: least[d], most: most[d] };
      this.firstMisfit ??= misfit;
      this.onMisfit?.(misfit);
      return false;
    }
    return true;
  }

  /** Sets a move beside what chance would give. False if no coordinate of it is sharp. */
  private weigh(row: number, mayBeShortened: boolean): boolean {
    const { moves, reach, chance, account } = this;
    const { x, dimensions, particles, seen, caps, lengthCap } = moves;
    const frame = particles * dimensions;
    let isSharp = false;
    let chanceOfFit = 1;
    for (let d = 0, k = row * dimensions; d < dimensions; d++, k++) {
      if (!reach.isSharp[d]) continue;
      const step = x[k + frame] - x[k];
      if (wallAt(moves, k + frame, d) || mayBeCapped(caps[d], Math.abs(step))) continue;
      isSharp = true;
      if (mayBeShortened) continue;
      // Only the steps that met neither wall nor cap are seen, so the chance is among those.
      const kept = reach.kept[d];
      const longest = Math.min(caps[d].from, lengthCap.from);
      const from = Math.max(seen.lower[d] - x[k], -longest) - kept;
      const to = Math.min(seen.upper[d] - x[k], longest) - kept;
      const own = reach.own[d];
      const social = reach.social[d];
      if (!chance.set(own, social, from, to)) continue;
      if (isNarrow(account)) {
        chanceOfFit *= chance.below(reach.most[d] - kept) - chance.below(reach.least[d] - kept);
        if (!chance.set(0, account.sharesNumber ? own + social : social, from, to)) continue;
      }
      const atRest = chance.below(0);
      this.pulled += Math.abs(chance.below(step - kept) - atRest);
      this.expectedPull += (atRest * atRest + (1 - atRest) * (1 - atRest)) / 2;
    }
    this.expectedMisfits += 1 - chanceOfFit;
    if (1 - chanceOfFit > TELLING_CHANCE) this.firstTelling ??= this.placeOf(row);
    return isSharp;
  }
}
