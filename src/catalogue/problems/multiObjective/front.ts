// Fronts of two objectives, both minimized. A front is kept in rising order of the first.

import type { FrontPoint } from '../../../core/state.ts';

type Values = ArrayLike<number>;

/** Nowhere worse, and somewhere better. */
export const dominates = (a: Values, b: Values): boolean =>
  a[0] <= b[0] && a[1] <= b[1] && (a[0] < b[0] || a[1] < b[1]);

/** The front with this point in it, unless a member is as good in both objectives. */
export function withPoint(front: readonly FrontPoint[], point: FrontPoint): readonly FrontPoint[] {
  const [first, second] = point.values;
  if (
    !Number.isFinite(first + second) ||
    front.some(({ values }) => values[0] <= first && values[1] <= second)
  )
    return front;
  const kept = front.filter(({ values }) => !dominates(point.values, values));
  const place = kept.findIndex(({ values }) => values[0] > first);
  return kept.toSpliced(place < 0 ? kept.length : place, 0, point);
}

/** The gap between each point's two neighbours, summed over the objectives. The ends are infinite. */
export function crowdingDistances(front: readonly FrontPoint[]): number[] {
  const gap = (from: number, to: number, objective: number): number =>
    Math.abs(front[to].values[objective] - front[from].values[objective]);
  const last = front.length - 1;
  return front.map((_, k) =>
    k === 0 || k === last
      ? Infinity
      : gap(k - 1, k + 1, 0) / gap(0, last, 0) + gap(k - 1, k + 1, 1) / gap(0, last, 1),
  );
}

/** The area that the front dominates, up to the reference point. */
export function hypervolume(
  front: readonly Pick<FrontPoint, 'values'>[],
  reference: Values,
): number {
  let area = 0;
  let ceiling = reference[1];
  for (const { values } of front) {
    if (values[0] >= reference[0] || values[1] >= ceiling) continue;
    area += (reference[0] - values[0]) * (ceiling - values[1]);
    ceiling = values[1];
  }
  return area;
}
