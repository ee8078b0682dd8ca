import { plainEnglish } from '../../../src/locales/plainEnglish.ts';
import { topologyById } from '../../../src/catalogue/topologies/list.ts';
import { expect } from 'vitest';
import { statusOf } from '../../../src/analysis/status.ts';
import { engineSettings } from '../../../src/scene/settings/all.ts';
import { measureBias } from '../../../src/experiments/compare/bias.ts';
import { repeatRuns } from '../../../src/experiments/compare/repeatRuns.ts';
import { performAtOnce, seedsFrom, withBudget } from '../../../src/experiments/job.ts';
import { quartiles } from '../../../src/experiments/statistics/summaries.ts';
import { builtInLesson } from '../../../src/lessons/builtIn.ts';
import { settingsWith } from '../../../src/scene/variants.ts';
import { DEFAULT_PAGE } from '../../../src/scene/pageSettings.ts';
import { sceneOf } from '../../../src/scene/scene.ts';
import { start, steps } from '../../support/engine.ts';

export { diversity } from '../../../src/analysis/diversity.ts';
export { steps };

/** Every step has the default seed, so the first of these is the run that the student sees. */
export const SEEDS = seedsFrom(1, 30);

// Diversities. A swarm scattered evenly over a square has 0.27.
export const GATHERED = 0.01;
export const SPREAD = 0.1;

/** Rastrigin is below this only in its deepest pit: the next four have floors of 0.995. */
export const DEEPEST_PIT = 0.99;

const holdsIn = (least) => (runs, claim) => {
  const held = runs.map(claim);
  const count = held.filter(Boolean).length;
  return {
    pass: runs.length >= 20 && Boolean(held[0]) && count >= least * runs.length,
    message: () =>
      `It holds for ${count} of ${runs.length} seeds, ${held[0] ? 'with' : 'without'} the first.`,
  };
};

// What a step states plainly must hold for nine seeds in ten, and always for its own.
expect.extend({ toHoldAlways: holdsIn(1), toHoldAsARule: holdsIn(0.9) });

export function sceneFrom(settings) {
  const { run, page } = sceneOf(settings);
  return { run: run.settings, page: { ...DEFAULT_PAGE, ...page } };
}

/** A step of a lesson, whose prediction must have the answer that the test is about to confirm. */
export function stepOf(lesson, number, answer) {
  const step = builtInLesson(lesson).steps[number - 1];
  expect(step.predict.options[step.predict.answer - 1]).toBe(answer);
  return { ...step, ...sceneFrom(step.settings) };
}

/** A change of settings, once it is seen that the step's task asks for it. */
export function asked({ task, page }, patch) {
  for (const [key, value] of Object.entries(patch)) {
    const { type } = engineSettings[key];
    const label = plainEnglish(engineSettings[key].label);
    expect(page.controls).toContain(key);
    expect(task).toContain(`**${label}**`);
    if (value !== true)
      expect(task).toContain(type.options?.find(({ id }) => id === value).name.id ?? ` ${value}`);
  }
  return patch;
}

/** The step's swarm after so many iterations, for each seed. */
export const swarmsOf = ({ run, changes = [] }, iterations = 0, patch = {}) =>
  SEEDS.map((seed) => {
    const engine = start({ ...run, seed, ...patch });
    for (const { particle, position } of changes) engine.place(particle, position);
    return steps(engine, iterations);
  });

/** The same for one of the swarms of a comparison. */
export const laneOf = ({ run, page }, lane, iterations) =>
  swarmsOf({ run: settingsWith(run, page.swarms[lane]) }, iterations);

/** Changes live settings in mid-run, and runs on. */
export function carryOn(engine, patch, iterations) {
  engine.retune({ ...engine.settings, ...patch }, topologyById(patch.topology));
  return steps(engine, iterations);
}

export const best = (engine) => engine.best().value;
export const trueBest = (engine) => engine.landscape.valueAt(engine.best().position);
export const phase = (engine) => statusOf(engine).phase;
export const hasSettled = (engine) => statusOf(engine).reason.startsWith('settled');
export const median = (values) => quartiles(values)[1];
export const share = (items, claim) => items.filter(claim).length / items.length;

export const positionsOf = ({ size, dimensions, state }) =>
  Array.from({ length: size }, (_, i) =>
    Array.from(state.position.subarray(i * dimensions, (i + 1) * dimensions)),
  );

export const runner = async (jobs, onOutcome) =>
  jobs.map((job, index) => {
    const outcome = performAtOnce(job);
    onOutcome?.(index, outcome);
    return outcome;
  });

const comparedSwarmsOf = ({ run, page }, patch) =>
  page.swarms.map((swarm, k) => ({
    name: String(k),
    settings: withBudget(settingsWith({ ...run, ...patch }, swarm), page.budget),
  }));

/** What "Run experiment" gives. `wins` lists the clear verdicts, as "0>1" where the first swarm wins. */
export async function experiment(step, patch = {}) {
  const { runs, tolerance } = step.page;
  const seeds = seedsFrom(1, runs);
  const result = await repeatRuns(comparedSwarmsOf(step, patch), seeds, tolerance, runner);
  return {
    ...result,
    medians: result.summaries.map(({ finals }) => median(finals)),
    wins: result.verdicts.filter(({ isClear }) => isClear).map(({ pair }) => pair.join('>')),
    /** For each seed, the result of each swarm. */
    races: seeds.map((_, k) => result.summaries.map(({ finals }) => finals[k])),
    medianAt: (swarm, evaluations) =>
      result.summaries[swarm].bands[result.marks.findIndex((mark) => mark >= evaluations)][1],
  };
}

export const biasExperiment = (step, patch = {}) =>
  measureBias(comparedSwarmsOf(step, patch), seedsFrom(1, step.page.runs), runner);
