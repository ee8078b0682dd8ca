import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem } from '../../../core/problem.ts';

export const styblinskiTang = defineProblem({
  id: 'styblinski-tang',
  name: msg('Styblinski–Tang'),
  summary: msg('Every coordinate has two dips, and only one of them is the right one.'),
  tex: String.raw`\frac{1}{2} \sum_{i=1}^{D} (x_i^4 - 16 x_i^2 + 5 x_i)`,
  lower: -5,
  upper: 5,
  minima: [-2.903534027771177],
  evaluate(x) {
    let sum = 0;
    for (let d = 0; d < x.length; d++) sum += square(square(x[d])) - 16 * square(x[d]) + 5 * x[d];
    return sum / 2;
  },
});
