import { distance, square } from '../core/math/vectors.ts';
import { edgeDifference } from '../catalogue/problems/tours/cities.ts';
import type { Engine } from '../core/Engine.ts';

const diagonal = ({ landscape }: Engine): number => distance(landscape.lower, landscape.upper);

/** For tours: the mean share of a particle's edges that are not in the best tour. */
function tourDiversity({ state, size, dimensions }: Engine): number {
  let unshared = 0;
  for (let k = 0; k < size * dimensions; k += dimensions) {
    unshared += edgeDifference(
      state.position.subarray(k, k + dimensions),
      state.recordPosition,
    ).length;
  }
  return unshared / (size * dimensions);
}

/** The particles' mean distance from their centroid, as a fraction of the box's diagonal. */
export function diversity(engine: Engine): number {
  if (engine.landscape.problem.atlas) return tourDiversity(engine);
  const { size, dimensions } = engine;
  const { position } = engine.state;
  // Measured from the first particle, so that a swarm on one point gives exactly 0.
  const centroid = new Float64Array(dimensions);
  for (let i = 0, k = 0; i < size; i++) {
    for (let d = 0; d < dimensions; d++, k++) centroid[d] += position[k] - position[d];
  }
  for (let d = 0; d < dimensions; d++) centroid[d] = position[d] + centroid[d] / size;

  let total = 0;
  for (let i = 0, k = 0; i < size; i++) {
    let squares = 0;
    for (let d = 0; d < dimensions; d++, k++) squares += square(position[k] - centroid[d]);
    total += Math.sqrt(squares);
  }
  return total / size / diagonal(engine);
}

const MAX_SAMPLED = 200;

/**
 * How far the typical particle ranges, as a fraction of the box's diagonal: the median of its
 * speed or its distance from its own best, whichever is larger. Unlike diversity, it is small
 * for a swarm that has settled in several places.
 */
export function restlessness(engine: Engine): number {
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
  return ranges.toSorted((a, b) => a - b)[ranges.length >> 1] / diagonal(engine);
}
