import { performAtOnce } from '../../src/experiments/job.ts';

const inOrder = (reorder) => async (jobs, onOutcome) => {
  const outcomes = [];
  for (const index of reorder([...jobs.keys()])) {
    outcomes[index] = performAtOnce(jobs[index]);
    onOutcome?.(index, outcomes[index]);
  }
  return outcomes;
};

export const forwards = inOrder((indices) => indices);
export const backwards = inOrder((indices) => indices.toReversed());

/** A runner that adds its jobs to `log`. */
export const logging = (log) => (jobs, onOutcome) => {
  log.push(...jobs);
  return forwards(jobs, onOutcome);
};

/** A runner that runs no swarm: each run's score is `scoreOf(settings, seed)`. */
export const scripted = (scoreOf) => async (jobs, onOutcome) =>
  jobs.map(({ settings, seeds, marks = [] }, index) => {
    const finals = seeds.map((seed) => scoreOf(settings, seed));
    const outcome = { finals, curves: finals.map((score) => marks.map(() => score)) };
    onOutcome?.(index, outcome);
    return outcome;
  });

/** A small plan over ω and φ on the sphere. */
export const planWith = (parts = {}) => ({
  axes: [
    { name: 'ω', keys: ['omega'], from: 0, to: 1 },
    { name: 'φ', keys: ['phiP', 'phiG'], from: 0, to: 4 },
  ],
  trials: [
    {
      name: 'Sphere',
      settings: { problem: 'sphere', particles: 5, maxEvaluations: 50 },
      scoring: { sign: 1, bestPossible: 0, scoreKind: 'bestValue' },
    },
  ],
  seeds: [1, 2],
  aggregate: 'mean',
  ...parts,
});
