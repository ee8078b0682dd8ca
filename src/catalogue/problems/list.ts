import { ackley } from './benchmarks/ackley.ts';
import { beale } from './benchmarks/beale.ts';
import { booth } from './benchmarks/booth.ts';
import { easom } from './benchmarks/easom.ts';
import { eggholder } from './benchmarks/eggholder.ts';
import { goldsteinPrice } from './benchmarks/goldsteinPrice.ts';
import { griewank } from './benchmarks/griewank.ts';
import { himmelblau } from './benchmarks/himmelblau.ts';
import { levy } from './benchmarks/levy.ts';
import { rastrigin } from './benchmarks/rastrigin.ts';
import { rosenbrock } from './benchmarks/rosenbrock.ts';
import { schwefel } from './benchmarks/schwefel.ts';
import { schwefel12 } from './benchmarks/schwefel12.ts';
import { sixHumpCamel } from './benchmarks/sixHumpCamel.ts';
import { sphere } from './benchmarks/sphere.ts';
import { step } from './benchmarks/step.ts';
import { styblinskiTang } from './benchmarks/styblinskiTang.ts';
import { tripod } from './benchmarks/tripod.ts';
import { oneMax, trap } from './bits/bitProblems.ts';
import { knapsack } from './bits/knapsack.ts';
import { fonsecaFleming, kursawe, schaffer } from './multiObjective/classics.ts';
import { zdt1, zdt2, zdt3 } from './multiObjective/zdt.ts';
import { tsp } from './tours/tsp.ts';

export const benchmarks = [
  sphere,
  rastrigin,
  rosenbrock,
  ackley,
  griewank,
  schwefel,
  schwefel12,
  himmelblau,
  beale,
  booth,
  easom,
  eggholder,
  levy,
  styblinskiTang,
  goldsteinPrice,
  sixHumpCamel,
  tripod,
  step,
];

export const problems = [
  ...benchmarks,
  schaffer,
  fonsecaFleming,
  kursawe,
  zdt1,
  zdt2,
  zdt3,
  oneMax,
  trap,
  knapsack,
  tsp,
];
