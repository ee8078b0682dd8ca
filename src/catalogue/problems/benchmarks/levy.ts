import { msg } from '../../../locales/message.ts';
import { sin, sinTurns } from '../../../core/math/trigonometry.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem } from '../../../core/problem.ts';

export const levy = defineProblem({
  id: 'levy',
  name: msg('Levy'),
  summary: msg('Parallel ridges cut the way to the minimum into a row of traps.'),
  tex: String.raw`\sin^2 \pi w_1 + \sum_{i=1}^{D-1} (w_i - 1)^2 \times (1 + 10 \sin^2 (\pi w_i + 1)) + (w_D - 1)^2 (1 + \sin^2 2\pi w_D), \quad {w_i = 1 + \tfrac{x_i - 1}{4}}`,
  lower: -10,
  upper: 10,
  minima: [1],
  evaluate(x) {
    const w = (d: number): number => 1 + (x[d] - 1) / 4;
    const last = x.length - 1;
    let sum = square(sinTurns(w(0) / 2));
    for (let d = 0; d < last; d++) {
      sum += square(w(d) - 1) * (1 + 10 * square(sin(Math.PI * w(d) + 1)));
    }
    return sum + square(w(last) - 1) * (1 + square(sinTurns(w(last))));
  },
});
