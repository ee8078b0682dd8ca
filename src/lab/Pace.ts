/** A longer gap between frames means that the tab was hidden, and that time is not made up. */
const MAX_GAP_MS = 250;
const ONE_FRAME_MS = 1000 / 60;
const FRAME_BUDGET_MS = 9;

/** Decides how many iterations belong in each frame. It never affects what they compute. */
export class Pace {
  private owed = 1;
  private lastFrame: number | null = null;

  /** The next frame takes a step at once. */
  reset(): void {
    this.owed = 1;
    this.lastFrame = null;
  }

  /** Calls `step` as often as is due and fits the frame, or until it returns false. */
  run(now: number, speed: number, step: () => boolean): void {
    const elapsed = now - (this.lastFrame ?? now);
    const gap = elapsed > MAX_GAP_MS ? ONE_FRAME_MS : elapsed;
    this.lastFrame = now;
    this.owed = speed === Infinity ? Infinity : this.owed + (gap * speed) / 1000;
    const start = performance.now();
    // Frame times jitter, so a step that is all but due is taken: 60 a second is one a frame.
    for (let steps = 1; this.owed >= 0.95; steps++) {
      this.owed--;
      const isGoing = step();
      const spent = performance.now() - start;
      if (!isGoing || spent + spent / steps > FRAME_BUDGET_MS) break;
    }
    this.owed = Math.min(this.owed, 1);
  }
}
