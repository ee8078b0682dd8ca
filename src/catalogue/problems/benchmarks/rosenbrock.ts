import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem } from '../../../core/problem.ts';

export const rosenbrock = defineProblem({
  id: 'rosenbrock',
  name: msg('Rosenbrock'),
  summary: msg('The curved valley is easy to find, but slow to follow to its lowest point.'),
  tex: String.raw`\sum_{i=1}^{D-1} \left( 100 (x_{i+1} - x_i^2)^2 + (x_i - 1)^2 \right)`,
  lower: -2.048,
  upper: 2.048,
  minDimensions: 2,
  minima: [1],
  evaluate(x) {
    let sum = 0;
    for (let d = 0; d < x.length - 1; d++) {
      sum += 100 * square(x[d + 1] - square(x[d])) + square(x[d] - 1);
    }
    return sum;
  },
});
