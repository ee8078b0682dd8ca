import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { median } from 'd3-array';
import type { Library } from '../library.ts';
import type { Bench } from './page.ts';
import { print, summary, type Figure } from './report.ts';
import { interleave, ratios, type Samples } from './rounds.ts';
import { floorTimer, libraryTimer } from './timers.ts';

const RUN = { problem: 'rastrigin', particles: 50, dimensions: 30, maxEvaluations: 50_000 };
const ROUNDS = 11;
const WARM_UPS = 2;
const MAX_RATIO = 3;
/** These are held to a multiple of their floor, which alone takes about MAX_RATIO. */
const MAX_RATIOS_TO_FLOOR: Readonly<Record<string, number>> = { lcripso: 1.25, tribes: 1.65 };

const hasFloor = (id: string): boolean => Object.hasOwn(MAX_RATIOS_TO_FLOOR, id);

/** `ours` must take at most `factor` times as long as `theirs`, in the median round. */
const timeFigure = (
  name: string,
  ours: Samples,
  rival: string,
  theirs: Samples,
  factor: number,
): Figure => ({
  name,
  ours: summary(ours, 'ns/evaluation'),
  baseline: `${rival}: ${summary(theirs)}; ${summary(ratios(ours, theirs), '×')}`,
  target: `at most ${factor}×`,
  isMet: median(ratios(ours, theirs))! <= factor,
});

/** Each algorithm for continuous problems against basic PSO, by its time for each evaluation. */
export async function measureVariants({ folder }: Bench): Promise<void> {
  const { catalogue } = (await import(pathToFileURL(join(folder, 'lib/index.js')).href)) as Library;
  const variants = catalogue.algorithms.filter(
    ({ id, solves }) => solves === 'continuous' && id !== 'basic',
  );
  const timer = libraryTimer(folder);
  const floors = await floorTimer(folder);
  // Basic PSO runs just before each variant, and a floor just after, so that all meet the same conditions.
  const runs = variants.flatMap(({ id }) => [
    (seed: number) => timer.time({ ...RUN, algorithm: 'basic', seed }),
    (seed: number) => timer.time({ ...RUN, algorithm: id, seed }),
    async (seed: number) => (hasFloor(id) ? floors.time({ ...RUN, algorithm: id, seed }) : NaN),
  ]);
  const times = await interleave(runs, ROUNDS, WARM_UPS);
  timer.close();
  floors.close();

  variants.forEach(({ id, name }, k) => {
    const [basic, ours, floor] = times.slice(3 * k);
    if (!hasFloor(id)) return print(timeFigure(name, ours, 'basic', basic, MAX_RATIO));
    const figure = timeFigure(name, ours, 'its floor', floor, MAX_RATIOS_TO_FLOOR[id]);
    const [oursToBasic, floorToBasic] = [ours, floor].map((one) =>
      summary(ratios(one, basic), '×'),
    );
    print({
      ...figure,
      ours: `${figure.ours}; ${oursToBasic} basic`,
      baseline: `${figure.baseline}. The floor is ${floorToBasic} basic`,
      target: `${figure.target} its floor`,
    });
  });
}
