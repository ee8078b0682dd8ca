import { msg } from '../../../locales/message.ts';
import { cosTurns } from '../../../core/math/trigonometry.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineProblem } from '../../../core/problem.ts';

export const rastrigin = defineProblem({
  id: 'rastrigin',
  name: msg('Rastrigin'),
  summary: msg('A bowl covered in a regular grid of pits, each of which can trap the swarm.'),
  tex: String.raw`\sum_{i=1}^{D} (x_i^2 - 10 \cos 2\pi x_i + 10)`,
  lower: -5.12,
  upper: 5.12,
  minima: [0],
  evaluate(x) {
    let sum = 0;
    for (let d = 0; d < x.length; d++) sum += square(x[d]) + 10 * (1 - cosTurns(x[d]));
    return sum;
  },
});
