import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem } from '../../../core/problem.ts';

export const schwefel12 = defineProblem({
  id: 'schwefel-1-2',
  name: msg('Schwefel 1.2'),
  summary: msg('A slanted bowl, in which no coordinate can be improved on its own for long.'),
  tex: String.raw`\sum_{i=1}^{D} \left( \sum_{j=1}^{i} x_j \right)^2`,
  lower: -100,
  upper: 100,
  minima: [0],
  evaluate(x) {
    let sum = 0;
    let partial = 0;
    for (let d = 0; d < x.length; d++) {
      partial += x[d];
      sum += square(partial);
    }
    return sum;
  },
});
