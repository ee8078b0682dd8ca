import { msg } from '../../../locales/message.ts';
import { exp } from '../../../core/math/exponential.ts';
import { cosTurns } from '../../../core/math/trigonometry.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem } from '../../../core/problem.ts';

export const ackley = defineProblem({
  id: 'ackley',
  name: msg('Ackley'),
  summary: msg('A rippled, almost level plain gives little hint of the one deep funnel.'),
  tex: String.raw`20 - 20 \exp\left( -0.2 \sqrt{\tfrac{1}{D} \textstyle\sum_i x_i^2} \right) + e - \exp\left( \tfrac{1}{D} \textstyle\sum_i \cos 2\pi x_i \right)`,
  lower: -32.768,
  upper: 32.768,
  minima: [0],
  evaluate(x) {
    let squares = 0;
    let cosines = 0;
    for (let d = 0; d < x.length; d++) {
      squares += square(x[d]);
      cosines += cosTurns(x[d]);
    }
    const funnel = 20 - 20 * exp(-0.2 * Math.sqrt(squares / x.length));
    const ripples = exp(1) - exp(cosines / x.length);
    return funnel + ripples;
  },
});
