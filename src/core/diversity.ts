import type { SwarmView } from './SwarmView.ts';
import { distance, square } from './math/vectors.ts';
import { Landscape } from './Landscape.ts';

export const diagonalOf = ({ lower, upper }: Landscape): number => distance(lower, upper);

/** The particles' mean distance from their centroid, as a fraction of the box's diagonal. */
export function spatialDiversity(
  swarm: Pick<SwarmView, 'size' | 'dimensions' | 'state' | 'landscape'>,
): number {
  const { size, dimensions } = swarm;
  const { position } = swarm.state;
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
  return total / size / diagonalOf(swarm.landscape);
}
