import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem, PLANE_ONLY } from '../../../core/problem.ts';

export const himmelblau = defineProblem({
  id: 'himmelblau',
  name: msg('Himmelblau'),
  summary: msg('Four equally good minima compete for the swarm.'),
  tex: String.raw`(x^2 + y - 11)^2 + (x + y^2 - 7)^2`,
  lower: -6,
  upper: 6,
  ...PLANE_ONLY,
  minima: [
    [3, 2],
    [-2.805118086952745, 3.131312518250573],
    [-3.779310253377747, -3.2831859912861696],
    [3.5844283403304917, -1.8481265269644036],
  ],
  evaluate(point) {
    const x = point[0];
    const y = point[1];
    return square(x * x + y - 11) + square(x + y * y - 7);
  },
});
