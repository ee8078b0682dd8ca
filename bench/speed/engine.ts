import type { Bench } from './page.ts';
import { print, ratioFigure } from './report.ts';
import { interleave } from './rounds.ts';
import { libraryTimer, pyswarmsTimer } from './timers.ts';

const ITERATIONS = 200;
const ROUNDS = 51;
const WARM_UPS = 10;

const SIZES = [
  {
    particles: 1000,
    dimensions: 2,
    factor: 1.3,
    formula: '20 + x^2 + y^2 - 10(cos(2πx) + cos(2πy))',
  },
  { particles: 50, dimensions: 30, factor: 2.5, formula: '10n + sum(x_i^2 - 10cos(2π x_i))' },
];

/** Basic PSO on Rastrigin against pyswarms, and the same with the function or the rule typed. */
export async function measureEngine({ folder }: Bench): Promise<void> {
  const [builtIn, typed, ownRule, pyswarms] = [
    libraryTimer(folder),
    libraryTimer(folder),
    libraryTimer(folder),
    pyswarmsTimer(folder),
  ];
  const runs = SIZES.flatMap(({ particles, dimensions, formula }) => {
    const size = { particles, dimensions, maxEvaluations: particles * ITERATIONS };
    return [
      (seed: number) => builtIn.time({ ...size, problem: 'rastrigin', seed }),
      async (seed: number) => pyswarms?.time({ ...size, seed }) ?? NaN,
      (seed: number) => typed.time({ ...size, formula, lower: -5.12, upper: 5.12, seed }),
      (seed: number) => ownRule.time({ ...size, problem: 'rastrigin', algorithm: 'own', seed }),
    ];
  });
  const times = await interleave(runs, ROUNDS, WARM_UPS);
  for (const timer of [builtIn, typed, ownRule, pyswarms]) timer?.close();

  const rates = times.map((samples) => samples.map((nanoseconds) => 1000 / nanoseconds));
  const unit = 'million updates/s';
  SIZES.forEach(({ particles, dimensions, factor }, k) => {
    const [ours, theirs, ofFormula, ofRule] = rates.slice(4 * k);
    const name = `Rastrigin, ${particles.toLocaleString('en-US')} × ${dimensions}-D`;
    print(ratioFigure(name, unit, ours, 'pyswarms', pyswarms && theirs, factor));
    print(ratioFigure(`Typed ${name}`, unit, ofFormula, 'built in', ours, 1 / 3));
    print(ratioFigure(`Typed rule on ${name}`, unit, ofRule, 'built in', ours, 1 / 3));
  });
}
