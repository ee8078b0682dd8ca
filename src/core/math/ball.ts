import { pow } from './exponential.ts';
import type { Random } from './random.ts';
import { square } from './vectors.ts';

/** Fills `step` with a step of this length in a uniformly random direction. */
export function randomStep(random: Random, length: number, step: Float64Array): Float64Array {
  random.fillNormal(step);
  let squares = 0;
  for (let d = 0; d < step.length; d++) squares += square(step[d]);
  const norm = Math.sqrt(squares) || 1;
  for (let d = 0; d < step.length; d++) step[d] = (step[d] / norm) * length;
  return step;
}

/** Fills `step` with the way from a ball's centre to a point drawn uniformly from its volume. */
export const stepInBall = (random: Random, radius: number, step: Float64Array): Float64Array =>
  randomStep(random, radius * pow(random.next(), 1 / step.length), step);

/** A point drawn uniformly from the volume of a ball. */
export function inBall(random: Random, centre: Float64Array, radius: number): Float64Array {
  const point = stepInBall(random, radius, new Float64Array(centre.length));
  for (let d = 0; d < point.length; d++) point[d] += centre[d];
  return point;
}
