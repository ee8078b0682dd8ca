import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem, PLANE_ONLY } from '../../../core/problem.ts';

export const beale = defineProblem({
  id: 'beale',
  name: msg('Beale'),
  summary: msg('Long, flat valleys run between steep corners, and one leads the wrong way.'),
  tex: String.raw`(1.5 - x + xy)^2 + (2.25 - x + xy^2)^2 + (2.625 - x + xy^3)^2`,
  lower: -4.5,
  upper: 4.5,
  ...PLANE_ONLY,
  minima: [[3, 0.5]],
  evaluate(point) {
    const x = point[0];
    const y = point[1];
    return (
      square(1.5 - x + x * y) + square(2.25 - x + x * y * y) + square(2.625 - x + x * y * y * y)
    );
  },
});
