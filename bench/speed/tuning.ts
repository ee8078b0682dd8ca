import { median } from 'd3-array';
import type { Page } from 'playwright-core';
import { heapMegabytes, longestFrame, withPage, type Bench } from './page.ts';
import { limitFigure, print, ratioFigure, summary } from './report.ts';
import { interleave, ratios, type Samples } from './rounds.ts';

/** 30 particles, for their start and 100 iterations. */
const MAP = 'view=tune&problem=rastrigin&cells=32&budget=3030';
const RUNS = 32 * 32 * 10;
const ROUNDS = 3;

interface Timing {
  readonly first: number;
  readonly total: number;
  readonly longest: number;
  readonly heap: number;
}

async function timeMap(page: Page): Promise<Timing> {
  let times = { first: 0, total: 0 };
  const longest = await longestFrame(page, async () => {
    times = await page.evaluate(async () => {
      const start = performance.now();
      const until = async (isSo: () => unknown): Promise<number> => {
        while (!isSo()) await new Promise(requestAnimationFrame);
        return performance.now() - start;
      };
      document.querySelector<HTMLElement>('.run-button button')!.click();
      const first = await until(() => document.querySelector('[data-state=drawn]'));
      return { first, total: await until(() => !document.querySelector('progress')) };
    });
  });
  return { ...times, longest, heap: await heapMegabytes(page) };
}

/** The same runs in one thread, with nothing drawn and no messages: the library in a plain loop. */
async function oneThread({ browser, url }: Bench): Promise<number> {
  const page = await browser.newPage();
  await page.goto(`${url}licences.md`);
  const time = await page.evaluate(`(async () => {
    const { performAtOnce } = await import('${url}job.js');
    const start = performance.now();
    for (let cell = 0; cell < 1024; cell++) {
      const [omega, phi] = [-1 + (2.2 * ((cell % 32) + 0.5)) / 32, (4 * ((cell >> 5) + 0.5)) / 32];
      performAtOnce({ settings: { omega, phiP: phi, phiG: phi, maxEvaluations: 3030 }, seeds: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10] });
    }
    return performance.now() - start;
  })()`);
  await page.close();
  return time as number;
}

const perSecond = (milliseconds: Samples): Samples =>
  milliseconds.map((time) => (1000 * RUNS) / time);

const samplesOf = (timings: Timing[], key: keyof Timing): Samples =>
  timings.map((timing) => timing[key]);

export async function measureTuning(bench: Bench): Promise<void> {
  const round = async () => ({
    single: await oneThread(bench),
    map: await withPage(bench, `${MAP}&repeats=10`, timeMap),
    tenfold: await withPage(bench, `${MAP}&repeats=100`, timeMap),
  });
  const [rounds] = await interleave([round], ROUNDS);
  const maps = rounds.map(({ map }) => map);
  const tenfolds = rounds.map(({ tenfold }) => tenfold);
  const [totals, firsts, heaps] = (['total', 'first', 'heap'] as const).map((key) =>
    samplesOf(maps, key),
  );

  const singles = perSecond(rounds.map(({ single }) => single));
  print(
    ratioFigure(
      'Map of 32 × 32 × 10 seeds',
      'runs/s',
      perSecond(totals),
      'one thread',
      singles,
      1.5,
    ),
  );
  const shares = ratios(firsts, totals).map((share) => 100 * share);
  print(limitFigure('Its first picture', shares, 10, '% of the time', summary(firsts, 'ms')));
  print(limitFigure('Its longest frame', samplesOf(maps, 'longest'), 100, 'ms'));
  const growth = ratios(samplesOf(tenfolds, 'total'), totals);
  print({
    name: 'With ten times the seeds',
    ours: summary(growth, '× the time'),
    baseline: summary(samplesOf(tenfolds, 'total'), 'ms'),
    target: '7 to 13',
    isMet: median(growth)! > 7 && median(growth)! < 13,
  });
  const heapGrowth = ratios(samplesOf(tenfolds, 'heap'), heaps);
  print(
    limitFigure(
      'Its heap with ten times the seeds',
      heapGrowth,
      1.2,
      '× as much',
      summary(heaps, 'MB'),
    ),
  );
}
