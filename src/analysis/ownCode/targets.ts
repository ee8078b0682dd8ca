// Where p and g are at each move, for one way of keeping them.

import { Best, NOBODY } from './Best.ts';
import { isInside, type Box, type Moves } from './moves.ts';
import type { Values } from './values.ts';

/**
 * Which discoveries a particle has heard of when it moves. `sync`: all up to the last iteration.
 * `async`: also those of the particles that have moved before it. `late`: each is evaluated just
 * before its own move. `any`: any of these, in any order of turns.
 */
export type Timing = 'sync' | 'async' | 'late' | 'any';

export interface Keeping {
  /**
   * `global`, `ring` and `anyone` take g from the personal bests. The others are slips: the present
   * position of whoever found the best; the best present position; and the personal best of
   * whoever is there.
   */
  readonly guide: 'global' | 'ring' | 'anyone' | 'finder' | 'present' | 'present-owner';
  readonly timing: Timing;
  /** 1 to minimize, −1 to maximize. */
  readonly sign: number;
  /** Points outside this box are not evaluated; or, with `mayEvaluateOutside`, perhaps not. */
  readonly box?: Box;
  readonly mayEvaluateOutside?: boolean;
}

/** For each particle and coordinate, the range of p and of g as it leaves an iteration. */
export interface Targets {
  readonly iteration: number;
  readonly own: Box;
  readonly guide: Box;
}

const emptyBox = (size: number): Box => ({
  lower: new Float64Array(size),
  upper: new Float64Array(size),
});

class Memories {
  /** The personal bests up to the iteration before the move's, up to that one, and up to the next. */
  before: Best[];
  now: Best[];
  next: Best[];
  private readonly moves: Moves;
  private readonly values: Values;
  private readonly keeping: Keeping;

  constructor(moves: Moves, values: Values, keeping: Keeping) {
    this.moves = moves;
    this.values = values;
    this.keeping = keeping;
    [this.before, this.now, this.next] = [this.fresh(), this.fresh(), this.fresh()];
    this.next.forEach((best, i) => this.offer(best, i));
  }

  fresh(): Best[] {
    return Array.from({ length: this.moves.particles }, () => new Best(this.moves.dimensions));
  }

  advance(iteration: number): void {
    [this.before, this.now, this.next] = [this.now, this.next, this.before];
    const first = (iteration + 1) * this.moves.particles;
    this.next.forEach((best, i) => this.offer(best.clear().merge(this.now[i]), first + i));
  }

  offer(best: Best, row: number): void {
    const { moves, values } = this;
    const { sign, box, mayEvaluateOutside } = this.keeping;
    const least = sign > 0 ? values.least[row] : -values.most[row];
    const most = sign > 0 ? values.most[row] : -values.least[row];
    const isOutside = box && !isInside(box, moves.x, row * moves.dimensions);
    if (Number.isNaN(least + most) || (isOutside && !mayEvaluateOutside))
      best.offer(moves, row, Infinity, Infinity);
    else best.offer(moves, row, least, isOutside ? Infinity : most);
  }
}

function put(to: Box, particle: number, { lower, upper }: Box): void {
  to.lower.set(lower, particle * lower.length);
  to.upper.set(upper, particle * upper.length);
}

const bestOf = (bests: readonly Best[], into: Best): Best =>
  bests.reduce((all, one) => all.merge(one), into.clear());

/** Gives each particle in turn the best of all personal bests that it has heard of. */
function eachGlobal(
  { before, now, next }: Memories,
  timing: Timing,
  best: Best,
  visit: (particle: number) => void,
): void {
  bestOf(timing === 'late' || timing === 'any' ? before : now, best);
  if (timing === 'any') {
    // The first iteration has none before it.
    if (best.leastCost === Infinity) bestOf(now, best);
    for (const one of [...now, ...next]) best.merge(one, false);
  }
  for (let i = 0; i < now.length; i++) {
    if (timing === 'late') best.merge(now[i]);
    visit(i);
    if (timing === 'async') best.merge(next[i]);
  }
}

/** The iterations in turn. The arrays are used again for the next. */
export function* targetsOf(moves: Moves, values: Values, keeping: Keeping): Generator<Targets> {
  const { particles, dimensions } = moves;
  const { timing } = keeping;
  const memories = new Memories(moves, values, keeping);
  const [own, guide] = [emptyBox(particles * dimensions), emptyBox(particles * dimensions)];
  const [best, other] = [new Best(dimensions), new Best(dimensions)];
  const toCome = keeping.guide.startsWith('present') ? memories.fresh() : [];
  const unknown = emptyBox(dimensions);
  unknown.lower.fill(-Infinity);
  unknown.upper.fill(Infinity);
  let row = 0;

  const guides: Record<Keeping['guide'], () => void> = {
    global: () => eachGlobal(memories, timing, best, (i) => put(guide, i, best)),
    ring() {
      const { before, now, next } = memories;
      for (let i = 0; i < particles; i++) {
        const neighbours = [(i + particles - 1) % particles, (i + 1) % particles];
        best.clear().merge(now[i]);
        for (const j of neighbours) {
          const heard = j < i && timing === 'async' ? next : timing === 'any' ? before : now;
          best.merge(heard[j]);
        }
        for (const j of timing === 'any' ? neighbours : [])
          best.merge(now[j], false).merge(next[j], false);
        put(guide, i, best);
      }
    },
    anyone() {
      const { before, now, next } = memories;
      best.clear();
      for (const one of [...before, ...now, ...next]) best.merge(one, false);
      for (let i = 0; i < particles; i++) {
        put(guide, i, best);
        put(own, i, other.clear().merge(before[i]).merge(now[i], false));
      }
    },
    finder() {
      if (timing === 'any') return putPossibleFinders();
      eachGlobal(memories, timing, best, (i) => {
        if (best.owner === NOBODY) return put(guide, i, unknown);
        other.clear().offer(moves, row + best.owner, 0, 0);
        if (best.owner < i) other.offer(moves, row + particles + best.owner, 0, 0);
        put(guide, i, other);
      });
    },
    present: () =>
      timing === 'any' ? putPossiblePresent() : eachPresent((i) => put(guide, i, best)),
    'present-owner': () =>
      eachPresent((i) => {
        if (best.owner === NOBODY) return put(guide, i, unknown);
        const hasMoved = timing === 'async' && best.owner < i;
        put(guide, i, (hasMoved ? memories.next : memories.now)[best.owner]);
      }),
  };

  /** In an unknown order of turns: wherever anyone is who may hold the best by then. */
  function putPossibleFinders(): void {
    const { mostCost } = bestOf(memories.now, best);
    other.clear();
    memories.next.forEach(({ leastCost }, i) => {
      if (leastCost > mostCost) return;
      if (memories.now[i].leastCost <= mostCost) other.offer(moves, row + i, 0, 0);
      other.offer(moves, row + particles + i, 0, 0);
    });
    for (let i = 0; i < particles; i++) put(guide, i, other);
  }

  /** In an unknown order of turns: any position, old or new, that no particle is sure to beat. */
  function putPossiblePresent(): void {
    const at = (one: number): Best => {
      memories.offer(other.clear(), one);
      return other;
    };
    let bar = Infinity;
    for (let one = row; one < row + particles; one++)
      bar = Math.min(bar, Math.max(at(one).mostCost, at(one + particles).mostCost));
    best.clear();
    for (let one = row; one < row + 2 * particles; one++)
      if (at(one).leastCost <= bar) best.merge(other, false);
    for (let i = 0; i < particles; i++) put(guide, i, best);
  }

  /** Gives each particle in turn the best of the positions as they then are. */
  function eachPresent(visit: (particle: number) => void): void {
    for (let i = particles - 1; i >= 0; i--) {
      memories.offer(toCome[i].clear(), row + i);
      if (i + 1 < particles) toCome[i].merge(toCome[i + 1]);
    }
    other.clear();
    for (let i = 0; i < particles; i++) {
      best.clear().merge(toCome[timing === 'async' ? i : 0]);
      if (timing === 'async') best.merge(other);
      visit(i);
      memories.offer(other, row + particles + i);
    }
  }

  for (let iteration = 0; iteration < moves.last; iteration++, row += particles) {
    memories.advance(iteration);
    memories.now.forEach((one, i) => put(own, i, one));
    guides[keeping.guide]();
    yield { iteration, own, guide };
  }
}
