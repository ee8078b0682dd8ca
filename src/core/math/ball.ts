import { pow } from './exponential.ts';
import type { Random } from './random.ts';
import { square } from './vectors.ts';

/** A step of this length in a uniformly random direction. */
export function randomStep(random: Random, dimensions: number, length: number): Float64Array {
  const step = new Float64Array(dimensions).map(() => random.normal());
  const norm = Math.sqrt(step.reduce((sum, z) => sum + square(z), 0)) || 1;
  return step.map((z) => (z / norm) * length);
}

/** A point drawn uniformly from the volume of a ball. */
export function inBall(random: Random, centre: Float64Array, radius: number): Float64Array {
  const length = radius * pow(random.next(), 1 / centre.length);
  return randomStep(random, centre.length, length).map((step, d) => centre[d] + step);
}
