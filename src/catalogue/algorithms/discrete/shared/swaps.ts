// Clerc's arithmetic of permutations. A velocity is a list of swaps, each of two cities.

export type Swaps = readonly (readonly [number, number])[];

/** Swaps cities in a copy of `tour`. `next` gives the swap to make at each step, if any. */
function swapping(
  tour: ArrayLike<number>,
  steps: number,
  next: (step: number, order: number[]) => Swaps[number] | null,
): number[] {
  const order = Array.from(tour);
  const slotOf = new Int32Array(order.length);
  order.forEach((city, slot) => (slotOf[city] = slot));
  for (let step = 0; step < steps; step++) {
    const swap = next(step, order);
    if (!swap) continue;
    const [a, b] = swap;
    [order[slotOf[a]], order[slotOf[b]]] = [b, a];
    [slotOf[a], slotOf[b]] = [slotOf[b], slotOf[a]];
  }
  return order;
}

/** Position + velocity. */
export const moved = (tour: ArrayLike<number>, swaps: Swaps): number[] =>
  swapping(tour, swaps.length, (step) => swaps[step]);

/** to − from: the swaps that turn one into the other, found from left to right. */
export function difference(to: ArrayLike<number>, from: ArrayLike<number>): Swaps {
  const swaps: Swaps[number][] = [];
  swapping(from, to.length, (slot, order) =>
    order[slot] === to[slot] ? null : swaps[swaps.push([order[slot], to[slot]]) - 1],
  );
  return swaps;
}

/** c · v: the first share of the list; repeated if c is above 1, and backwards if c is negative. */
export function scaled(factor: number, swaps: Swaps): Swaps {
  const list = factor < 0 ? swaps.toReversed() : swaps;
  return Array.from(
    { length: Math.floor(Math.abs(factor) * list.length) },
    (_, k) => list[k % list.length],
  );
}

/** ⊕: one list after the other. */
export const sum = (...lists: Swaps[]): Swaps => lists.flat();
