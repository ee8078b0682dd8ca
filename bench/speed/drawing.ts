import type { Page } from 'playwright-core';
import { median } from 'd3-array';
import { longestFrame, withPage, type Bench } from './page.ts';
import { limitFigure, print, ratioFigure, summary } from './report.ts';
import { interleave } from './rounds.ts';

const SECONDS = 2;
const ROUNDS = 3;
const PLAYING = 'autoplay=true&speed=30';

/** Frames per second in which the swarm had both stepped and been drawn. */
const steppedFrameRate = (page: Page): Promise<number> =>
  page.evaluate(async (seconds) => {
    const start = await new Promise<number>(requestAnimationFrame);
    let [frames, now, iteration] = [0, start, window.psoLab.swarm.iteration];
    while (now - start < 1000 * seconds) {
      now = await new Promise<number>(requestAnimationFrame);
      if (window.psoLab.swarm.iteration > iteration) frames++;
      iteration = window.psoLab.swarm.iteration;
    }
    return (1000 * frames) / (now - start);
  }, SECONDS);

/** A bare canvas of the plot's size, with one arc for each of `count` moving dots. */
async function bareFrameRate({ browser }: Bench, count: number): Promise<number> {
  const page = await browser.newPage();
  await page.setContent('<canvas width="552" height="552"></canvas>');
  const rate = await page.evaluate(
    async ([dots, seconds]) => {
      const context = document.querySelector('canvas')!.getContext('2d')!;
      const places = Float64Array.from({ length: 2 * dots }, () => 550 * Math.random());
      const start = await new Promise<number>(requestAnimationFrame);
      let [frames, now] = [0, start];
      for (; now - start < 1000 * seconds; frames++) {
        context.clearRect(0, 0, 552, 552);
        for (let k = 0; k < places.length; k += 2) {
          context.beginPath();
          context.arc((places[k] + frames) % 550, places[k + 1], 1.5, 0, 2 * Math.PI);
          context.fill();
        }
        now = await new Promise<number>(requestAnimationFrame);
      }
      return (1000 * frames) / (now - start);
    },
    [count, SECONDS],
  );
  await page.close();
  return rate;
}

async function dragSlider(page: Page): Promise<void> {
  const { x, y, width, height } = (await page
    .getByRole('slider', { name: 'Inertia' })
    .boundingBox())!;
  await page.mouse.move(x + 0.7 * width, y + height / 2);
  await page.mouse.down();
  for (const share of [0.2, 0.8, 0.4])
    await page.mouse.move(x + share * width, y + height / 2, { steps: 40 });
  await page.mouse.up();
}

async function switchProblems(page: Page): Promise<void> {
  const ids = await page
    .locator('optgroup[label=Landscapes] option')
    .evaluateAll((options) => options.map((option) => (option as HTMLOptionElement).value));
  // It is found once, since the search runs in the page and would count towards a frame.
  const picker = await page.getByLabel('Problem', { exact: true }).elementHandle();
  for (const id of ids) {
    await picker!.selectOption(id);
    await page.waitForTimeout(350);
  }
}

async function idleMilliseconds(page: Page): Promise<number> {
  const client = await page.context().newCDPSession(page);
  await client.send('Performance.enable');
  const busy = async (): Promise<number> =>
    (await client.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    )!.value;
  await page.evaluate(() => window.psoLab.pause());
  await page.waitForTimeout(2500);
  const before = await busy();
  await page.waitForTimeout(1000 * SECONDS);
  return (1000 * ((await busy()) - before)) / SECONDS;
}

async function measureFrameRates(bench: Bench): Promise<void> {
  const runs = [100_000, 10_000].flatMap((particles) => [
    () => withPage(bench, `particles=${particles}&autoplay=true&speed=120`, steppedFrameRate),
    () => bareFrameRate(bench, particles),
  ]);
  const [large, largeBare, small, smallBare] = await interleave(runs, ROUNDS);
  print(
    ratioFigure(
      '100,000 particles, stepped and drawn',
      'frames/s',
      large,
      'bare arcs',
      largeBare,
      8,
    ),
  );
  print({
    name: '10,000 particles, stepped and drawn',
    ours: summary(small, 'frames/s'),
    baseline: `bare arcs: ${summary(smallBare)}`,
    target: '60',
    isMet: Math.round(median(small)!) >= 60,
  });
}

type Frames = Record<'alone' | 'dragging' | 'switching', number>;

const longestFrames = async (page: Page): Promise<Frames> => ({
  alone: await longestFrame(page, () => page.waitForTimeout(1000 * SECONDS)),
  dragging: await longestFrame(page, () => dragSlider(page)),
  switching: await longestFrame(page, () => switchProblems(page)),
});

async function measureLongestFrames(bench: Bench): Promise<void> {
  const densities = [1, 2];
  const runs = densities.map((density) => () => withPage(bench, PLAYING, longestFrames, density));
  (await interleave(runs, ROUNDS)).forEach((rounds, k) => {
    const samples = (key: keyof Frames): number[] => rounds.map((frames) => frames[key]);
    const alone = `left alone: ${summary(samples('alone'))}`;
    for (const [key, action] of [
      ['dragging', 'dragging a slider'],
      ['switching', 'switching problems'],
    ] as const) {
      print(
        limitFigure(
          `Longest frame, ${action}, density ${densities[k]}`,
          samples(key),
          50,
          'ms',
          alone,
        ),
      );
    }
  });
}

export async function measureDrawing(bench: Bench): Promise<void> {
  await measureFrameRates(bench);
  await measureLongestFrames(bench);
  const [idle] = await interleave([() => withPage(bench, PLAYING, idleMilliseconds)], ROUNDS);
  print(limitFigure('Main thread while paused', idle, 1, 'ms/s'));
}
