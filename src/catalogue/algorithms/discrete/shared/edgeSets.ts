// The arithmetic of set-based PSO. A velocity gives each edge a possibility from 0 to 1.

import type { Atlas } from '../../../../core/problemData.ts';
import { edgeEnds, successorsIn } from '../../../problems/tours/cities.ts';

export interface EdgeSet {
  readonly edges: readonly number[];
  readonly possibilities: readonly number[];
}

/** Edges less likely than this are forgotten, or a velocity would come to hold all there are. */
const NEGLIGIBLE = 0.01;

export const certain = (edges: readonly number[]): EdgeSet => ({
  edges,
  possibilities: edges.map(() => 1),
});

/** c · V, capped at 1. `factor` is asked afresh for each edge. */
export const scaled = (factor: () => number, { edges, possibilities }: EdgeSet): EdgeSet => ({
  edges,
  possibilities: possibilities.map((possibility) =>
    Math.max(0, Math.min(1, factor() * possibility)),
  ),
});

/** The sum keeps the largest possibility of each edge. */
export function sum(...sets: EdgeSet[]): EdgeSet {
  const largest = new Map<number, number>();
  for (const { edges, possibilities } of sets) {
    edges.forEach(
      (edge, k) =>
        possibilities[k] > (largest.get(edge) ?? NEGLIGIBLE) && largest.set(edge, possibilities[k]),
    );
  }
  return Object.freeze({ edges: [...largest.keys()], possibilities: [...largest.values()] });
}

/**
 * Position + velocity. From `first`, go on to the nearest unvisited city: along an edge whose
 * possibility is at least α, failing that along the old tour, failing that anywhere.
 */
export function moved(
  tour: ArrayLike<number>,
  velocity: EdgeSet,
  alpha: number,
  first: number,
  { remoteness }: Atlas,
): number[] {
  const favoured = Array.from(tour, (): number[] => []);
  velocity.edges.forEach((edge, k) => {
    if (velocity.possibilities[k] < alpha) return;
    const [a, b] = edgeEnds(edge);
    favoured[a].push(b);
    favoured[b].push(a);
  });
  const [after, before] = [successorsIn(tour), successorsIn(Array.from(tour).toReversed())];
  const unvisited = Array.from(tour);
  const slotOf = new Int32Array(tour.length);
  unvisited.forEach((city, slot) => (slotOf[city] = slot));

  function nearest(from: number, candidates: readonly number[]): number | undefined {
    let [chosen, least]: [number | undefined, number] = [undefined, Infinity];
    for (const city of candidates) {
      const gap = slotOf[city] < 0 ? Infinity : remoteness(from, city);
      if (gap < least) [chosen, least] = [city, gap];
    }
    return chosen;
  }

  const built: number[] = [];
  for (let city: number | undefined = first; city !== undefined;) {
    built.push(city);
    const last = unvisited.pop()!;
    if (last !== city) [unvisited[slotOf[city]], slotOf[last]] = [last, slotOf[city]];
    slotOf[city] = -1;
    city =
      nearest(city, favoured[city]) ??
      nearest(city, [after[city], before[city]]) ??
      nearest(city, unvisited);
  }
  return built;
}
