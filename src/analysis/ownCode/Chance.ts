/** How the sum of two pulls, a r1 + b r2, is spread for r1 and r2 uniform in [0, 1], within a window. */
export class Chance {
  private least = 0;
  private short = 0;
  private long = 0;
  private from = 0;
  private share = 0;

  /** False if the sum cannot be in the window. */
  set(a: number, b: number, from: number, to: number): boolean {
    this.least = Math.min(0, a) + Math.min(0, b);
    this.short = Math.min(Math.abs(a), Math.abs(b));
    this.long = Math.max(Math.abs(a), Math.abs(b));
    this.from = this.whole(from);
    this.share = this.whole(to) - this.from;
    return this.share > 0;
  }

  /** The chance that a sum in the window is below z. */
  below(z: number): number {
    return Math.max(0, Math.min(1, (this.whole(z) - this.from) / this.share));
  }

  private whole(z: number): number {
    const { short, long } = this;
    const way = z - this.least;
    const rest = short + long - way;
    if (way <= 0 || rest <= 0) return way <= 0 ? 0 : 1;
    if (way < short) return ((way / short) * way) / (2 * long);
    return way <= long ? (way - short / 2) / long : 1 - ((rest / short) * rest) / (2 * long);
  }
}
