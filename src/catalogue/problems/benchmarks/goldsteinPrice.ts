import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem, PLANE_ONLY } from '../../../core/problem.ts';

export const goldsteinPrice = defineProblem({
  id: 'goldstein-price',
  name: msg('Goldstein–Price'),
  summary: msg('Values run from 3 to a million, with three false minima on the way down.'),
  tex: String.raw`(1 + (x + y + 1)^2 a) \\
    \quad {} \times (30 + (2x - 3y)^2 b) \\
    a = 19 - 14x + 3x^2 \\
    \quad {} - 14y + 6xy + 3y^2 \\
    b = 18 - 32x + 12x^2 \\
    \quad {} + 48y - 36xy + 27y^2`,
  lower: -2,
  upper: 2,
  ...PLANE_ONLY,
  minima: [[0, -1]],
  evaluate(point) {
    const x = point[0];
    const y = point[1];
    const first = 19 - 14 * x + 3 * x * x - 14 * y + 6 * x * y + 3 * y * y;
    const second = 18 - 32 * x + 12 * x * x + 48 * y - 36 * x * y + 27 * y * y;
    return (1 + square(x + y + 1) * first) * (30 + square(2 * x - 3 * y) * second);
  },
});
