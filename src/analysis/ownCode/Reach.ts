// With the last step for v, a coordinate's step is
//
//   ω v + r_p φ_p (p − x) + r_g φ_g (g − x)
//
// and so lies in a range that is known, whatever the random numbers were. All is worked out with
// ranges, so that rounding, ties, walls and caps can only widen it.

import { inertiaAt, PULL_SLACK } from './claim.ts';
import { wallAt, type Moves } from './moves.ts';
import type { Keeping, Targets } from './targets.ts';
import type { Claim } from './verdict.ts';

/** One way in which a program may work, correct or not. */
export interface Account extends Keeping {
  /** Where the own pull goes: to the personal best, nowhere, or to the start. */
  readonly own: 'best' | 'present' | 'start';
  readonly sharesNumber?: boolean;
  readonly claim: Claim;
}

/** A coordinate tests the rule only if what is not known is at most this share of the pulls. */
const MAX_BLUR = 0.3;
/** In widths of all that was seen. It keeps one unknown velocity from leaving all later ones unknown. */
const MAX_SPEED = 10;

/** Where an account lets each particle go, move after move. */
export class Reach {
  /** For each coordinate of the present move: the least and the most step. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** ω v, φ_p (p − x) and φ_g (g − x), and whether they are known well enough to mean something. */
  readonly kept: Float64Array;
  readonly own: Float64Array;
  readonly social: Float64Array;
  readonly isSharp: Uint8Array;
  /** Whether a coordinate ended on a wall, and whether another may have met one that left no sign. */
  isAtWall = false;
  mayLeave = false;

  private readonly moves: Moves;
  private readonly account: Account;
  /** The range of the velocity of each coordinate of each particle. */
  private readonly slowest: Float64Array;
  private readonly fastest: Float64Array;
  private readonly speedCaps: Float64Array;
  private inertia = 0;
  private slack = 0;

  constructor(moves: Moves, account: Account) {
    const { particles, dimensions, start, caps, lengthCap } = moves;
    this.moves = moves;
    this.account = account;
    this.least = new Float64Array(dimensions);
    this.most = new Float64Array(dimensions);
    this.kept = new Float64Array(dimensions);
    this.own = new Float64Array(dimensions);
    this.social = new Float64Array(dimensions);
    this.isSharp = new Uint8Array(dimensions);
    this.speedCaps = Float64Array.from(caps, (cap) =>
      Math.min(...[cap, lengthCap].map(({ isCertain, to }) => (isCertain ? to : Infinity))),
    );
    // No usual start velocity is more than the box's width, which the first positions nearly span.
    const spans = start.upper.map((upper, d) => (1 + 4 / particles) * (upper - start.lower[d]));
    this.fastest = new Float64Array(particles * dimensions);
    for (let j = 0; j < this.fastest.length; j++)
      this.fastest[j] = Math.max(1, spans[j % dimensions]);
    this.slowest = this.fastest.map((speed) => -speed);
  }

  enter(iteration: number): void {
    [this.inertia, this.slack] = inertiaAt(this.account.claim, iteration, this.moves.end);
  }

  /** Works out the ranges of a particle's move. */
  measure({ iteration, own, guide }: Targets, particle: number): void {
    const { moves, account, slowest, fastest, least, most, inertia, slack, speedCaps } = this;
    const { x, error, dimensions, particles, seen } = moves;
    const phiP = account.claim.phiP * PULL_SLACK;
    const phiG = account.claim.phiG * PULL_SLACK;
    const isFromStart = account.own === 'start';
    const ownShare = account.own === 'present' ? 0 : 1;
    const frame = particles * dimensions;
    this.isAtWall = this.mayLeave = false;
    for (let d = 0; d < dimensions; d++) {
      const j = particle * dimensions + d;
      const k = iteration * frame + j;
      const a1 = phiP * ((isFromStart ? x[j] - error[j] : own.lower[j]) - x[k] - error[k]);
      const a2 = phiP * ((isFromStart ? x[j] + error[j] : own.upper[j]) - x[k] + error[k]);
      const b1 = phiG * (guide.lower[j] - x[k] - error[k]);
      const b2 = phiG * (guide.upper[j] - x[k] + error[k]);
      const aLow = ownShare * Math.min(a1, a2);
      const aHigh = ownShare * Math.max(a1, a2);
      const bLow = Math.min(b1, b2);
      const bHigh = Math.max(b1, b2);
      const spare = slack * Math.max(-slowest[j], fastest[j]) + error[k] + error[k + frame];
      const keptLow = Math.min(inertia * slowest[j], inertia * fastest[j]) - spare;
      const keptHigh = Math.max(inertia * slowest[j], inertia * fastest[j]) + spare;
      let low = keptLow + Math.min(0, aLow) + Math.min(0, bLow);
      let high = keptHigh + Math.max(0, aHigh) + Math.max(0, bHigh);
      if (account.sharesNumber) {
        // The two pulls need not have the same slack.
        const give = (PULL_SLACK - 1) * (Math.abs(aHigh) + Math.abs(bHigh));
        low = keptLow + Math.min(0, aLow + bLow - give);
        high = keptHigh + Math.max(0, aHigh + bHigh + give);
      }
      // Something unknown times 0 gives NaN, which then stands for no limit.
      least[d] = Number.isNaN(low) ? -Infinity : low;
      most[d] = Number.isNaN(high) ? Infinity : high;
      this.kept[d] = (keptLow + keptHigh) / 2;
      this.own[d] = (a1 + a2) / 2;
      this.social[d] = (b1 + b2) / 2;
      const blur = keptHigh - keptLow + (bHigh - bLow) + (aHigh - aLow);
      this.isSharp[d] = Number(
        blur < (MAX_BLUR * (Math.abs(aLow + aHigh) + Math.abs(b1 + b2))) / 2,
      );
      if (wallAt(moves, k + frame, d)) this.isAtWall = true;
      this.mayLeave ||=
        x[k] + Math.max(least[d], -speedCaps[d]) < seen.lower[d] ||
        x[k] + Math.min(most[d], speedCaps[d]) > seen.upper[d];
    }
  }

  /** Takes the step that was seen for the next velocity, as far as walls allow. */
  follow(row: number, mayHaveJumped: boolean): void {
    const { moves, slowest, fastest, least, most } = this;
    const { x, error, dimensions, particles, seen } = moves;
    const frame = particles * dimensions;
    for (let d = 0; d < dimensions; d++) {
      const j = (row % particles) * dimensions + d;
      const k = row * dimensions + d;
      // A wall may keep the velocity, turn it or stop it, but does not make it larger. Some
      // programs stop the whole particle when one coordinate meets a wall.
      let speed = this.isAtWall ? 0 : -Infinity;
      if (wallAt(moves, k + frame, d)) speed = Infinity;
      else if (mayHaveJumped) {
        const limit = Math.min(this.speedCaps[d], MAX_SPEED * (seen.upper[d] - seen.lower[d]));
        speed = Math.min(Math.max(-least[d], most[d]), limit);
      }
      slowest[j] = Math.min(x[k + frame] - x[k] - error[k] - error[k + frame], -speed);
      fastest[j] = Math.max(x[k + frame] - x[k] + error[k] + error[k + frame], speed);
    }
  }
}
