// Zitzler, Deb and Thiele (2000). f₁ = x₁ and f₂ = G · shape(f₁ / G), where G is 1 on the front.

import { type Message, verbatim, msg } from '../../../locales/message.ts';
import { sinTurns } from '../../../core/math/trigonometry.ts';
import type { ProblemDefinition } from '../../../core/problem.ts';
import { defineTwoObjectives } from './definition.ts';

function zdt<const Id extends string>(
  id: Id,
  summary: Message,
  shapeTex: string,
  shape: (s: number, x1: number) => number,
): ProblemDefinition<Id> {
  return defineTwoObjectives({
    id,
    name: verbatim(id.toUpperCase()),
    summary,
    tex: String.raw`\big( x_1,\ G (${shapeTex}) \big),\ s = \tfrac{x_1}{G},\ G = 1 + \tfrac{9}{D - 1} \textstyle\sum_{i=2}^{D} x_i`,
    lower: 0,
    upper: 1,
    usualDimensions: 30,
    minDimensions: 2,
    fallsOutsideBox: true,
    objectives: {
      values(x) {
        const g = 1 + (9 * x.subarray(1).reduce((sum, xi) => sum + xi, 0)) / (x.length - 1);
        return [x[0], g * shape(x[0] / g, x[0])];
      },
      reference: () => [1, 1],
      optimalPosition: (t, dimensions) =>
        Array.from({ length: dimensions }, (_, d) => (d === 0 ? t * t : 0)),
    },
  });
}

export const zdt1 = zdt(
  'zdt1',
  msg('A convex front, reached only when all other coordinates are 0.'),
  '1 - \\sqrt{s}',
  (s) => 1 - Math.sqrt(s),
);
export const zdt2 = zdt(
  'zdt2',
  msg('A concave front, on which swarms tend to collapse to one end.'),
  '1 - s^2',
  (s) => 1 - s * s,
);
export const zdt3 = zdt(
  'zdt3',
  msg('A front in five separate pieces.'),
  '1 - \\sqrt{s} - s \\sin 10\\pi x_1',
  (s, x1) => 1 - Math.sqrt(s) - s * sinTurns(5 * x1),
);
