import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem, PLANE_ONLY } from '../../../core/problem.ts';

export const sixHumpCamel = defineProblem({
  id: 'six-hump-camel',
  name: msg('Six-hump camel'),
  summary: msg('Six dips, of which two are equally deep.'),
  tex: String.raw`\left( 4 - 2.1 x^2 + \tfrac{x^4}{3} \right) x^2 + xy + (4y^2 - 4) y^2`,
  lower: [-3, -2],
  upper: [3, 2],
  ...PLANE_ONLY,
  minima: [
    [0.08984201310031806, -0.7126564030207396],
    [-0.08984201310031806, 0.7126564030207396],
  ],
  evaluate(point) {
    const x = point[0];
    const y = point[1];
    return (4 - 2.1 * x * x + square(x * x) / 3) * x * x + x * y + (4 * y * y - 4) * y * y;
  },
});
