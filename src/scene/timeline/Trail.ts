const MAX_LENGTH = 24;
const MAX_NUMBERS = 200_000;

/** The positions of the last few iterations, in a ring. A huge swarm keeps fewer, or none. */
export class Trail {
  readonly capacity: number;
  length = 0;
  private readonly frames: Float64Array[];
  private newest = 0;

  constructor(coordinates: number) {
    this.capacity = Math.min(MAX_LENGTH, Math.floor(MAX_NUMBERS / coordinates));
    this.frames = Array.from({ length: this.capacity }, () => new Float64Array(coordinates));
  }

  push(positions: Float64Array): void {
    if (this.capacity === 0) return;
    this.newest = (this.newest + 1) % this.capacity;
    this.length = Math.min(this.length + 1, this.capacity);
    this.amend(positions);
  }

  /** Replaces the newest positions. */
  amend(positions: Float64Array): void {
    this.frames[this.newest]?.set(positions);
  }

  /** The positions `age` iterations ago. */
  at(age: number): Float64Array {
    return this.frames[(this.newest - age + this.capacity) % this.capacity];
  }

  clear(): void {
    this.length = 0;
  }
}
