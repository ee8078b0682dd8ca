import { msg } from '../../../locales/message.ts';
import { sin } from '../../../core/math/trigonometry.ts';
import { defineProblem } from '../../../core/problem.ts';

export const schwefel = defineProblem({
  id: 'schwefel',
  name: msg('Schwefel'),
  summary: msg('Deceptive: the best pit lies near a corner, far from the next best ones.'),
  tex: String.raw`418.9829\,D - \sum_{i=1}^{D} x_i \sin \sqrt{|x_i|}`,
  lower: -500,
  upper: 500,
  fallsOutsideBox: true,
  minima: [420.96874635998205],
  evaluate(x) {
    let sum = 0;
    for (let d = 0; d < x.length; d++) {
      sum += 418.9828872724337 - x[d] * sin(Math.sqrt(Math.abs(x[d])));
    }
    return sum;
  },
});
