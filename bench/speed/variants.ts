import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { median } from 'd3-array';
import type { Library } from '../library.ts';
import type { Bench } from './page.ts';
import { print, summary } from './report.ts';
import { interleave, ratios } from './rounds.ts';
import { libraryTimer } from './timers.ts';

const RUN = { problem: 'rastrigin', particles: 50, dimensions: 30, maxEvaluations: 50_000 };
const ROUNDS = 11;
const WARM_UPS = 2;
const MAX_RATIO = 3;

/** Each algorithm for continuous problems against basic PSO, by its time for each evaluation. */
export async function measureVariants({ folder }: Bench): Promise<void> {
  const { catalogue } = (await import(pathToFileURL(join(folder, 'lib/index.js')).href)) as Library;
  const variants = catalogue.algorithms.filter(
    ({ id, solves }) => solves === 'continuous' && id !== 'basic',
  );
  const timer = libraryTimer(folder);
  // Basic PSO runs just before each variant, so that the two meet the same conditions.
  const runs = variants.flatMap(({ id }) =>
    ['basic', id].map((algorithm) => (seed: number) => timer.time({ ...RUN, algorithm, seed })),
  );
  const times = await interleave(runs, ROUNDS, WARM_UPS);
  timer.close();

  variants.forEach(({ name }, k) => {
    const [basic, ours] = times.slice(2 * k);
    print({
      name,
      ours: summary(ours, 'ns/evaluation'),
      baseline: `basic: ${summary(basic)}; ${summary(ratios(ours, basic), '×')}`,
      target: `at most ${MAX_RATIO}×`,
      isMet: median(ratios(ours, basic))! <= MAX_RATIO,
    });
  });
}
