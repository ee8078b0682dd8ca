import { spatialDiversity, diagonalOf } from '../core/diversity.ts';
import type { SwarmView } from '../core/SwarmView.ts';
import { square } from '../core/math/vectors.ts';
import { edgeDifference } from '../catalogue/problems/tours/cities.ts';

/** For tours: the mean share of a particle's edges that are not in the best tour. */
function tourDiversity({ state, size, dimensions }: SwarmView): number {
  let unshared = 0;
  for (let k = 0; k < size * dimensions; k += dimensions) {
    unshared += edgeDifference(
      state.position.subarray(k, k + dimensions),
      state.recordPosition,
    ).length;
  }
  return unshared / (size * dimensions);
}

export const diversity = (engine: SwarmView): number =>
  engine.landscape.problem.kind === 'tour' ? tourDiversity(engine) : spatialDiversity(engine);

const MAX_SAMPLED = 200;

/**
 * How far the typical particle ranges, as a fraction of the box's diagonal: the median of its
 * speed or its distance from its own best, whichever is larger. Unlike diversity, it is small
 * for a swarm that has settled in several places.
 */
export function restlessness(engine: SwarmView): number {
  const { size, dimensions } = engine;
  const { position, velocity, bestPosition } = engine.state;
  const ranges: number[] = [];
  for (let i = 0; i < size; i += Math.ceil(size / MAX_SAMPLED)) {
    let speed = 0;
    let gap = 0;
    for (let k = i * dimensions; k < (i + 1) * dimensions; k++) {
      speed += square(velocity[k]);
      gap += square(position[k] - bestPosition[k]);
    }
    ranges.push(Math.sqrt(Math.max(speed, gap)));
  }
  return ranges.toSorted((a, b) => a - b)[ranges.length >> 1] / diagonalOf(engine.landscape);
}
