import type { Moves } from './moves.ts';

/** In `owner`: nothing has been offered, or the contenders are of several particles. */
export const NOBODY = -1;

/**
 * The best of some positions, as far as it can be known. Where rounding or a tie leaves several in
 * contention, it is the smallest box that holds them all.
 */
export class Best {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  leastCost = Infinity;
  mostCost = Infinity;
  owner = NOBODY;
  private isEmpty = true;

  constructor(dimensions: number) {
    this.lower = new Float64Array(dimensions);
    this.upper = new Float64Array(dimensions);
  }

  clear(): this {
    this.leastCost = this.mostCost = Infinity;
    this.isEmpty = true;
    return this;
  }

  /** A position whose `mostCost` is Infinity may be the best, but never displaces another. */
  offer({ x, error, particles }: Moves, row: number, leastCost: number, mostCost: number): void {
    if (!this.admits(leastCost, mostCost, row % particles)) return;
    const { lower, upper } = this;
    for (let d = 0, k = row * lower.length; d < lower.length; d++, k++) {
      lower[d] = Math.min(lower[d], x[k] - error[k]);
      upper[d] = Math.max(upper[d], x[k] + error[k]);
    }
  }

  /** Offers the contenders of another. Unless `mayDisplace`, they only join those that are here. */
  merge(other: Best, mayDisplace = true): this {
    if (other.isEmpty) return this;
    if (!this.admits(other.leastCost, mayDisplace ? other.mostCost : Infinity, other.owner))
      return this;
    const { lower, upper } = this;
    for (let d = 0; d < lower.length; d++) {
      lower[d] = Math.min(lower[d], other.lower[d]);
      upper[d] = Math.max(upper[d], other.upper[d]);
    }
    return this;
  }

  private admits(leastCost: number, mostCost: number, owner: number): boolean {
    if (leastCost > this.mostCost) return false;
    if (this.isEmpty || mostCost < this.leastCost) {
      this.lower.fill(Infinity);
      this.upper.fill(-Infinity);
      this.owner = owner;
    } else if (owner !== this.owner) this.owner = NOBODY;
    this.isEmpty = false;
    this.leastCost = Math.min(this.leastCost, leastCost);
    this.mostCost = Math.min(this.mostCost, mostCost);
    return true;
  }
}
