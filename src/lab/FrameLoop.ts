/** Draws one frame, and returns true if it needs another. */
export type Painter = (now: number) => boolean | void;

/** The one requestAnimationFrame loop of a lab. It stops as soon as nothing needs a frame. */
export class FrameLoop {
  private readonly painters = new Set<Painter>();
  private readonly reasonsToRest = new Set<string>();
  private frame: number | null = null;

  /** `tick` runs before the painters, and returns true if it needs another frame. */
  constructor(private readonly tick: Painter) {}

  /** Returns the function that removes the painter. */
  add(painter: Painter): () => void {
    this.painters.add(painter);
    this.request();
    return () => void this.painters.delete(painter);
  }

  /** Runs `action` in the next frame. Returns the function that calls it off. */
  once(action: () => void): () => void {
    const remove = this.add(() => {
      remove();
      action();
    });
    return remove;
  }

  request(): void {
    if (this.frame !== null || this.reasonsToRest.size > 0) return;
    this.frame = requestAnimationFrame((now) => {
      this.frame = null;
      const isMoving = this.tick(now) === true;
      if (this.paint(now) || isMoving) this.request();
    });
  }

  /** Runs every painter once, even at rest. True if any needs another frame. */
  paint(now: number): boolean {
    // A copy, as what a painter adds belongs to the next frame.
    return [...this.painters].map((painter) => painter(now)).includes(true);
  }

  /** No frames are drawn for as long as any reason to rest holds. */
  rest(reason: string, holds: boolean): void {
    if (holds) {
      this.reasonsToRest.add(reason);
      if (this.frame !== null) cancelAnimationFrame(this.frame);
      this.frame = null;
    } else if (this.reasonsToRest.delete(reason)) this.request();
  }
}
