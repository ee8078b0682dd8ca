import { msg } from '../../../locales/message.ts';
import { exp } from '../../../core/math/exponential.ts';
import { cos } from '../../../core/math/trigonometry.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem, PLANE_ONLY } from '../../../core/problem.ts';

export const easom = defineProblem({
  id: 'easom',
  name: msg('Easom'),
  summary: msg('A needle in a haystack: all but flat, except for one tiny, deep hole.'),
  tex: String.raw`-\cos x \cos y \times e^{-(x - \pi)^2 - (y - \pi)^2}`,
  lower: -100,
  upper: 100,
  ...PLANE_ONLY,
  minima: [Math.PI],
  evaluate(point) {
    const x = point[0];
    const y = point[1];
    return -cos(x) * cos(y) * exp(-square(x - Math.PI) - square(y - Math.PI));
  },
});
