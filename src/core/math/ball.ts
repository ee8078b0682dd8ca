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

/** Fills `point` with a point drawn uniformly from the volume of a ball. */
export function inBall(
  random: Random,
  centre: Float64Array,
  radius: number,
  point: Float64Array = new Float64Array(centre.length),
): Float64Array {
  randomStep(random, radius * pow(random.next(), 1 / centre.length), point);
  for (let d = 0; d < point.length; d++) point[d] += centre[d];
  return point;
}
