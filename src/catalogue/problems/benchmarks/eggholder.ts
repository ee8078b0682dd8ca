import { msg } from '../../../locales/message.ts';
import { sin } from '../../../core/math/trigonometry.ts';
import { defineProblem, PLANE_ONLY } from '../../../core/problem.ts';

export const eggholder = defineProblem({
  id: 'eggholder',
  name: msg('Eggholder'),
  summary: msg('Many deep, irregular pits, and the best of them lies on the wall.'),
  tex: String.raw`-(y + 47) \sin \sqrt{\left| \tfrac{x}{2} + y + 47 \right|} - x \sin \sqrt{|x - y - 47|}`,
  lower: -512,
  upper: 512,
  ...PLANE_ONLY,
  fallsOutsideBox: true,
  minima: [[512, 404.2318051137578]],
  evaluate(point) {
    const x = point[0];
    const y = point[1];
    const lifted = y + 47;
    return (
      -lifted * sin(Math.sqrt(Math.abs(x / 2 + lifted))) - x * sin(Math.sqrt(Math.abs(x - lifted)))
    );
  },
});
