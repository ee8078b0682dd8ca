import type { SwarmView } from './SwarmView.ts';
import { distance, square } from './math/vectors.ts';
import type { Landscape } from './Landscape.ts';

export const diagonalOf = ({ lower, upper }: Landscape): number => distance(lower, upper);

// Each row has a call of its own, since one long loop over a huge swarm runs unoptimized at first.
function addOffset(sum: Float64Array, table: ArrayLike<number>, start: number): void {
  for (let d = 0; d < sum.length; d++) sum[d] += table[start + d] - table[d];
}

function distanceOfRow(point: Float64Array, table: ArrayLike<number>, start: number): number {
  let squares = 0;
  for (let d = 0; d < point.length; d++) squares += square(table[start + d] - point[d]);
  return Math.sqrt(squares);
}

/** The particles' mean distance from their centroid, as a fraction of the box's diagonal. */
export function spatialDiversity(
  swarm: Pick<SwarmView, 'size' | 'dimensions' | 'state' | 'landscape'>,
): number {
  const { size, dimensions } = swarm;
  const { position } = swarm.state;
  // Measured from the first particle, so that a swarm on one point gives exactly 0.
  const centroid = new Float64Array(dimensions);
  for (let i = 0; i < size; i++) addOffset(centroid, position, i * dimensions);
  for (let d = 0; d < dimensions; d++) centroid[d] = position[d] + centroid[d] / size;

  let total = 0;
  for (let i = 0; i < size; i++) total += distanceOfRow(centroid, position, i * dimensions);
  return total / size / diagonalOf(swarm.landscape);
}
