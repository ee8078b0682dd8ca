// With one random number for all coordinates, a particle that is at its own best is pulled exactly
// towards g. So each coordinate gives the same r_g, which otherwise happens only by chance.

import { log } from '../../core/math/exponential.ts';
import { inertiaAt } from './claim.ts';
import { mayBeCapped, wallAt, type Moves } from './moves.ts';
import type { Targets } from './targets.ts';
import type { Claim, Place } from './verdict.ts';

/** A number is compared only if it is known to within this share of itself. */
const MAX_RELATIVE_ERROR = 0.05;
const MIN_SHARE_IN_LINE = 0.3;
const MAX_CHANCE = 1e-10;
const MIN_MOVES_TO_RULE_OUT = 10;

export class LineUp {
  first: Place | null = null;
  private compared = 0;
  private inLine = 0;
  private expected = 0;
  private readonly moves: Moves;
  private readonly claim: Claim;
  private readonly hasOwnPull: boolean;

  constructor(moves: Moves, claim: Claim, hasOwnPull: boolean) {
    this.moves = moves;
    this.claim = claim;
    this.hasOwnPull = hasOwnPull && claim.phiP !== 0;
  }

  /** By Chernoff's bound on the chance of so many coincidences. */
  get isProven(): boolean {
    const { inLine, expected, compared } = this;
    const chance = inLine * log((Math.E * expected) / inLine) - expected;
    return inLine >= MIN_SHARE_IN_LINE * compared && inLine > expected && chance < log(MAX_CHANCE);
  }

  get isRuledOut(): boolean {
    return this.compared >= MIN_MOVES_TO_RULE_OUT && this.inLine <= 2 + 2 * this.expected;
  }

  take(targets: Targets): void {
    if (targets.iteration === 0) return;
    for (let i = 0; i < this.moves.particles; i++) this.takeMove(targets, i);
  }

  private takeMove({ iteration, own, guide }: Targets, particle: number): void {
    const { moves, claim } = this;
    const { x, error, dimensions, particles, caps } = moves;
    const [inertia, slack] = inertiaAt(claim, iteration, moves.end);
    const frame = particles * dimensions;
    const row = iteration * particles + particle;
    if (mayBeCapped(moves.lengthCap, moves.lengths[row])) return;
    // The ranges that the coordinates give for r_g: what they have in common, and the two narrowest.
    let [from, to, finest, second] = [-Infinity, Infinity, Infinity, Infinity];
    for (
      let d = 0, j = particle * dimensions, k = row * dimensions;
      d < dimensions;
      d++, j++, k++
    ) {
      const isAtOwnBest = own.lower[j] >= x[k] - error[k] && own.upper[j] <= x[k] + error[k];
      if (this.hasOwnPull && !isAtOwnBest) return;
      const [step, velocity] = [x[k + frame] - x[k], x[k] - x[k - frame]];
      if (wallAt(moves, k, d) || wallAt(moves, k + frame, d)) continue;
      if (mayBeCapped(caps[d], Math.abs(step))) continue;
      const pull = step - inertia * velocity;
      const way = (guide.lower[j] + guide.upper[j]) / 2 - x[k];
      const pullError =
        slack * Math.abs(velocity) + error[k + frame] + 2 * error[k] + error[k - frame];
      const wayError = (guide.upper[j] - guide.lower[j]) / 2 + error[k];
      const relative = 1.1 * (pullError / Math.abs(pull) + wayError / Math.abs(way));
      if (!(relative < MAX_RELATIVE_ERROR)) continue;
      const ratio = pull / way;
      from = Math.max(from, ratio - relative * Math.abs(ratio));
      to = Math.min(to, ratio + relative * Math.abs(ratio));
      [finest, second] = [Math.min(finest, relative), Math.min(second, Math.max(finest, relative))];
    }
    if (second === Infinity) return;
    this.compared++;
    this.expected += 2 * (finest + second);
    if (from > to || to < 0) return;
    this.inLine++;
    this.first ??= { iteration: iteration + 1, particle };
  }
}
