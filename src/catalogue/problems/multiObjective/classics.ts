import { msg } from '../../../locales/message.ts';
import { exp, pow } from '../../../core/math/exponential.ts';
import { sin } from '../../../core/math/trigonometry.ts';
import { square } from '../../../core/math/vectors.ts';
import { defineTwoObjectives } from './definition.ts';

export const schaffer = defineTwoObjectives({
  id: 'schaffer',
  name: msg('Schaffer'),
  summary: msg('Two bowls: every x between their floors is a best compromise.'),
  tex: String.raw`\left( x^2,\ (x - 2)^2 \right)`,
  lower: -10,
  upper: 10,
  usualDimensions: 1,
  maxDimensions: 1,
  objectives: {
    values: ([x]) => [square(x), square(x - 2)],
    reference: () => [4, 4],
    optimalPosition: (t) => [2 * t],
  },
});

export const fonsecaFleming = defineTwoObjectives({
  id: 'fonseca-fleming',
  name: msg('Fonseca–Fleming'),
  summary: msg('Two narrow wells in a plain, with a concave front between them.'),
  tex: String.raw`1 - \exp\left( -\sum_{i=1}^{D} \left( x_i \mp \tfrac{1}{\sqrt{D}} \right)^2 \right)`,
  lower: -4,
  upper: 4,
  usualDimensions: 3,
  objectives: {
    values(x) {
      const well = (centre: number): number =>
        1 - exp(-x.reduce((sum, xi) => sum + square(xi - centre), 0));
      return [well(1 / Math.sqrt(x.length)), well(-1 / Math.sqrt(x.length))];
    },
    reference: () => [1, 1],
    optimalPosition: (t, dimensions) =>
      Array.from({ length: dimensions }, () => (1 - 2 * t) / Math.sqrt(dimensions)),
  },
});

export const kursawe = defineTwoObjectives({
  id: 'kursawe',
  name: msg('Kursawe'),
  summary: msg('Its front falls into separate pieces, for which no formula is known.'),
  tex: String.raw`\Big( \sum_{i<D} -10 e^{-0.2 \sqrt{x_i^2 + x_{i+1}^2}},\ \sum_i |x_i|^{0.8} + 5 \sin x_i^3 \Big)`,
  lower: -5,
  upper: 5,
  usualDimensions: 3,
  minDimensions: 2,
  objectives: {
    values: (x) => [
      x
        .subarray(1)
        .reduce((sum, next, d) => sum - 10 * exp(-0.2 * Math.sqrt(square(x[d]) + square(next))), 0),
      x.reduce((sum, xi) => sum + pow(Math.abs(xi), 0.8) + 5 * sin(xi * xi * xi), 0),
    ],
    reference: (lower) => [-7 * (lower.length - 1), 1],
  },
});
