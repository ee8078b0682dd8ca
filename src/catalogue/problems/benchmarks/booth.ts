import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem, PLANE_ONLY } from '../../../core/problem.ts';

export const booth = defineProblem({
  id: 'booth',
  name: msg('Booth'),
  summary: msg('A single long bowl that lies diagonally to the axes.'),
  tex: String.raw`(x + 2y - 7)^2 + (2x + y - 5)^2`,
  lower: -10,
  upper: 10,
  ...PLANE_ONLY,
  minima: [[1, 3]],
  evaluate(point) {
    const x = point[0];
    const y = point[1];
    return square(x + 2 * y - 7) + square(2 * x + y - 5);
  },
});
