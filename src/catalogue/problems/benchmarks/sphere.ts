import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem } from '../../../core/problem.ts';

export const sphere = defineProblem({
  id: 'sphere',
  name: msg('Sphere'),
  summary: msg('One smooth bowl: the easiest test, which shows how fast a swarm closes in.'),
  tex: String.raw`\sum_{i=1}^{D} x_i^2`,
  lower: -100,
  upper: 100,
  minima: [0],
  evaluate(x) {
    let sum = 0;
    for (let d = 0; d < x.length; d++) sum += square(x[d]);
    return sum;
  },
});
