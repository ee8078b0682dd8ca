import { range } from 'd3-array';
import { beforeEach, expect, test, vi } from 'vitest';
import { SettingsError } from '../../src/host/library.ts';
import { performAtOnce } from '../../src/experiments/job.ts';
import { Pool } from '../../src/experiments/Pool.ts';
import { replyTo } from '../../src/experiments/reply.ts';

const world = vi.hoisted(() => ({ workers: [], isDenied: false, fails: null }));

vi.mock('../../src/experiments/worker.ts?worker&inline', () => ({
  default: class extends EventTarget {
    number = world.workers.length;
    batches = 0;
    jobsDone = 0;
    isAlive = true;

    constructor() {
      super();
      if (world.isDenied) throw new DOMException('Workers are denied.', 'SecurityError');
      world.workers.push(this);
    }

    postMessage(jobs) {
      const fails = world.fails(this.number, this.batches++);
      // Workers differ in speed, so that their answers overtake each other.
      setTimeout(
        () => this.isAlive && this.dispatchEvent(this.answer(jobs, fails)),
        3 - (this.number % 3),
      );
    }

    answer(jobs, fails) {
      if (fails) return new Event('error');
      this.jobsDone += jobs.length;
      return new MessageEvent('message', { data: structuredClone(replyTo(structuredClone(jobs))) });
    }

    terminate() {
      this.isAlive = false;
    }
  },
}));

const JOBS = range(24).map((seed) => ({
  settings: { particles: 4, maxEvaluations: 20 },
  seeds: [seed],
}));
const OUTCOMES = JOBS.map(performAtOnce);

beforeEach(() => void Object.assign(world, { workers: [], isDenied: false, fails: () => false }));

async function expectEveryOutcomeOnce(pool) {
  const heard = [];
  const run = pool.runner(new AbortController().signal);
  expect(await run(JOBS, (index, outcome) => heard.push([index, outcome]))).toEqual(OUTCOMES);
  expect(heard.toSorted(([a], [b]) => a - b)).toEqual([...OUTCOMES.entries()]);
}

test.each([1, 2, 3, 8])('%i workers share the jobs and give the same results', async (size) => {
  await expectEveryOutcomeOnce(new Pool(size));
  expect(world.workers.filter(({ jobsDone }) => jobsDone > 0)).toHaveLength(size);
  expect(world.workers.reduce((sum, { jobsDone }) => sum + jobsDone, 0)).toBe(JOBS.length);
});

test('where workers are denied, the page does the jobs', async () => {
  world.isDenied = true;
  await expectEveryOutcomeOnce(new Pool(2));
  expect(world.workers).toEqual([]);
});

test.each([
  ['all fail at once', () => true],
  ['one fails midway', (worker, batch) => worker === 0 && batch === 1],
])('no job is lost when %s, nor in the next experiment', async (_, fails) => {
  world.fails = vi.fn<() => boolean>(fails);
  const pool = new Pool(2);
  await expectEveryOutcomeOnce(pool);
  expect(world.fails).toHaveReturnedWith(true);
  await expectEveryOutcomeOnce(pool);
});

test.each([false, true])(
  'cancel stops the work and leaves the pool usable (denied: %s)',
  async (isDenied) => {
    world.isDenied = isDenied;
    const [pool, stop] = [new Pool(2), new AbortController()];
    const onOutcome = vi.fn<() => void>(() => stop.abort());
    await expect(pool.runner(stop.signal)(JOBS, onOutcome)).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(onOutcome).toHaveBeenCalledOnce();
    expect(world.workers.filter(({ isAlive }) => isAlive)).toEqual([]);
    await expectEveryOutcomeOnce(pool);
  },
);

test.each([
  [
    { settings: { particles: 0 }, seeds: [1] },
    SettingsError,
    /^SettingsError: particles cannot be 0/,
  ],
  [{ settings: {}, seeds: null }, Error, /^TypeError: .*not iterable/],
])('the job %j gives its error, and the same workers do the next jobs', async (job, kind, text) => {
  const pool = new Pool(3);
  const run = pool.runner(new AbortController().signal);
  const error = await run(JOBS.toReversed().toSpliced(4, 0, job)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(kind);
  expect(String(error)).toMatch(text);
  const jobsDone = () => world.workers.reduce((sum, worker) => sum + worker.jobsDone, 0);
  const before = jobsDone();
  expect(before).toBeLessThan(JOBS.length);
  await expectEveryOutcomeOnce(pool);
  expect(jobsDone() - before).toBe(JOBS.length);
  expect(world.workers.map(({ isAlive }) => isAlive)).toEqual([true, true, true]);
});

test('on the page too, a job that cannot be run rejects with its own message', async () => {
  world.fails = () => true;
  const run = new Pool(2).runner(new AbortController().signal);
  await expect(run([{ settings: { particles: 0 }, seeds: [1] }])).rejects.toThrow(
    'particles cannot be 0',
  );
});
