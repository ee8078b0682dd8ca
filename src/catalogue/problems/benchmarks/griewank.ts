import { msg } from '../../../locales/message.ts';
import { cos } from '../../../core/math/trigonometry.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem } from '../../../core/problem.ts';

export const griewank = defineProblem({
  id: 'griewank',
  name: msg('Griewank'),
  summary: msg('A plain bowl from afar; zoom in to find thousands of shallow traps.'),
  tex: String.raw`1 + \frac{1}{4000} \sum_{i=1}^{D} x_i^2 - \prod_{i=1}^{D} \cos \frac{x_i}{\sqrt{i}}`,
  lower: -600,
  upper: 600,
  minima: [0],
  evaluate(x) {
    let sum = 0;
    let product = 1;
    for (let d = 0; d < x.length; d++) {
      sum += square(x[d]);
      product *= cos(x[d] / Math.sqrt(d + 1));
    }
    return sum / 4000 + (1 - product);
  },
});
