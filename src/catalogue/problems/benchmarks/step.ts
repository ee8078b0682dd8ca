import { msg } from '../../../locales/message.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem } from '../../../core/problem.ts';

export const step = defineProblem({
  id: 'step',
  name: msg('Step'),
  summary: msg('A bowl made of flat terraces, so that a small move tells a particle nothing.'),
  tex: String.raw`\sum_{i=1}^{D} \operatorname{trunc}(x_i + 0.5)^2`,
  lower: -100,
  upper: 100,
  minima: [0],
  evaluate(x) {
    // Truncation, as in Clerc's SPSO 2011 code: the lowest terrace is −1.5 < x < 0.5.
    let sum = 0;
    for (let d = 0; d < x.length; d++) sum += square(Math.trunc(x[d] + 0.5));
    return sum;
  },
});
