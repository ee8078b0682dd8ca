import { msg } from '../../../locales/message.ts';
import { defineProblem, PLANE_ONLY } from '../../../core/problem.ts';

export const tripod = defineProblem({
  id: 'tripod',
  name: msg('Tripod'),
  summary: msg('Cliffs part three funnels, and two of them end just short of the best value.'),
  tex: String.raw`\begin{cases} |x| + |y + 50| & y < 0 \\ 1 + |x + 50| + |y - 50| & y \ge 0, x < 0 \\ 2 + |x - 50| + |y - 50| & y \ge 0, x \ge 0 \end{cases}`,
  lower: -100,
  upper: 100,
  ...PLANE_ONLY,
  minima: [[0, -50]],
  evaluate(point) {
    const x = point[0];
    const y = point[1];
    if (y < 0) return Math.abs(x) + Math.abs(y + 50);
    return (x < 0 ? 1 + Math.abs(x + 50) : 2 + Math.abs(x - 50)) + Math.abs(y - 50);
  },
});
