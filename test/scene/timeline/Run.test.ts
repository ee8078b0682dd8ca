import { topologyById } from '../../../src/catalogue/topologies/list.ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sampleOf } from '../../../src/scene/timeline/History.ts';
import { Run } from '../../../src/scene/timeline/Run.ts';
import { SettingsError } from '../../../src/core/settings/SettingsError.ts';
import { start, stateOf, steps } from '../../support/engine.ts';

function runTo(iteration, settings = {}, changes = []) {
  const run = new Run({ settings: { particles: 6, ...settings }, changes });
  run.seek(iteration);
  return run;
}
const momentOf = ({ engine }) => ({ ...stateOf(engine), settings: engine.settings });

/** Plays a record from the start on a bare engine, with no timeline and no checkpoint. */
function replay({ settings, changes }, last) {
  const engine = start(settings);
  const samples = [];
  for (let iteration = 0; iteration <= last; iteration++) {
    if (iteration > 0) engine.step();
    for (const change of changes.filter((one) => one.iteration === iteration)) {
      if (change.settings)
        engine.retune(
          { ...engine.settings, ...change.settings },
          topologyById(change.settings.topology),
        );
      else engine.place(change.particle, change.position);
    }
    samples.push(sampleOf(engine));
  }
  return { engine, samples };
}

const LIVE = {
  omega: [0, 0.5, 0.7298],
  topology: ['global', 'ring', 'adaptive-random', 'clubs', 'nearest', 'growing'],
  linkDrawing: ['picks', 'pairs'],
  walls: ['clamp', 'random', 'fly'],
  update: ['sync', 'async'],
  vmax: [null, 0.1],
  shift: [0, 1],
  noise: [0, 0.5],
  drift: [0, 0.01],
  reevaluate: [true, false],
  archiveSize: [3, 100],
  maxIterations: [20, 300],
  maxEvaluations: [null, 400],
};
const patchOf = (key) => fc.constantFrom(...LIVE[key]).map((value) => ({ [key]: value }));
const actions = fc.array(
  fc.oneof(
    fc.record({ step: fc.integer({ min: 1, max: 45 }) }),
    fc.record({ seek: fc.nat(90) }),
    fc.record({ set: fc.oneof(...Object.keys(LIVE).map(patchOf)) }),
    fc.record({ set: patchOf('topology') }),
    fc.record({ place: fc.nat(5) }),
  ),
  { minLength: 6, maxLength: 20, size: 'max' },
);

function perform(run, { step, seek, set, place }, position) {
  if (step) for (let k = 0; k < step; k++) run.step();
  else if (seek !== undefined) run.seek(seek);
  else if (place !== undefined) run.place(place, position);
  else {
    try {
      run.set(set);
    } catch (error) {
      // Not every setting applies to every algorithm, and a refusal must change nothing either.
      if (!(error instanceof SettingsError)) throw error;
    }
  }
}

it.each([
  ['basic', {}, [1, -2]],
  ['spso-2011', {}, [1, -2]],
  ['gcpso', {}, [1, -2]],
  ['tribes', { particles: 12 }, [1, -2]],
  ['mopso', { problem: 'zdt1', dimensions: 2 }, [0.5, 0]],
  ['binary', { problem: 'knapsack', dimensions: 5 }, [1, 0, 0, 1, 0]],
  ['set-based', { problem: 'tsp', dimensions: 5 }, [4, 2, 0, 1, 3]],
])(
  'is, after any steps, seeks, changes and placements of %s, a replay of its record',
  (algorithm, settings, position) => {
    fc.assert(
      fc.property(actions, (list) => {
        const run = runTo(0, { algorithm, ...settings });
        for (const action of list) perform(run, action, position);
        const record = JSON.parse(JSON.stringify(run.record));
        const fresh = replay(record, run.iteration);
        expect(momentOf(run)).toEqual(momentOf(fresh));
        expect(momentOf(runTo(run.iteration, record.settings, record.changes))).toEqual(
          momentOf(fresh),
        );
        expect(run.history.samples.slice(0, run.iteration + 1)).toEqual(fresh.samples);
      }),
      { seed: 1, numRuns: algorithm === 'basic' ? 120 : 25 },
    );
  },
);

describe('a live change', () => {
  it('is met again exactly when seeking back and forth across it', () => {
    const run = runTo(48);
    run.set({ omega: 0.3 });
    run.seek(100);
    const late = momentOf(run);
    run.seek(47);
    expect(momentOf(run)).toEqual(momentOf(runTo(47)));
    run.seek(100);
    expect(momentOf(run)).toEqual(late);
    expect(late.state.position).not.toEqual(runTo(100).engine.state.position);
  });

  it('is one entry however long a slider is dragged, and none if it returns', () => {
    const run = runTo(5);
    for (const patch of [{ omega: 0.1 }, { topology: 'ring' }, { omega: 0.3 }]) run.set(patch);
    expect(run.record.changes).toEqual([
      { iteration: 5, settings: { omega: 0.3, topology: 'ring' } },
    ]);
    run.set({ omega: 0.7298, topology: 'global' });
    expect(run.record.changes).toEqual([]);
  });

  it('is replayed exactly if a random topology was tried and left within one iteration', () => {
    const run = runTo(5);
    for (const topology of ['adaptive-random', 'global']) run.set({ topology });
    run.seek(10);
    expect(momentOf(run)).toEqual(momentOf(replay(run.record, 10)));
  });

  it('at iteration 0 is a new start from the same positions', () => {
    const run = runTo(0);
    run.set({ shift: 1 });
    expect(run.record.changes).toEqual([]);
    expect(momentOf(run)).toEqual(momentOf(runTo(0, { shift: 1 })));
    expect(run.engine.state.position).toEqual(runTo(0).engine.state.position);
  });

  it('at iteration 0 overrules one that the record had there', () => {
    const run = runTo(0, {}, [{ iteration: 0, settings: { omega: 0.2, phiP: 1 } }]);
    run.set({ omega: 0.6 });
    expect(run.engine.settings).toMatchObject({ omega: 0.6, phiP: 1 });
  });

  it('is kept by a restart, and tells what it did', () => {
    const run = runTo(5);
    expect([{ omega: 0.7298 }, { omega: 0.3 }, { seed: 2 }].map((patch) => run.set(patch))).toEqual(
      ['unchanged', 'changed', 'restarted'],
    );
    expect([run.iteration, run.end, run.record]).toEqual([
      0,
      0,
      { settings: { particles: 6, omega: 0.3, seed: 2 }, changes: [] },
    ]);
  });
});

describe('a change in the past', () => {
  it.each([
    ['a setting', (run) => run.set({ phiG: 0.2 })],
    ['a placement', (run) => run.place(0, [0, 0])],
  ])('by %s starts a new future, and leaves the old curve as a ghost', (_, change) => {
    const run = runTo(100, {}, [{ iteration: 60, settings: { omega: 0.2 } }]);
    const old = [...run.history.samples];
    run.seek(20);
    expect([run.end, run.ghost]).toEqual([100, []]);
    change(run);
    expect([
      run.end,
      run.history.samples.length,
      run.record.changes.map(({ iteration }) => iteration),
    ]).toEqual([20, 21, [20]]);
    run.seek(100);
    expect(run.ghost).toEqual(old);
    expect(run.history.samples.at(-1)).not.toEqual(old.at(-1));
    expect(run.engine.settings.omega).toBe(0.7298);
  });

  it('keeps the future if it is refused', () => {
    const run = runTo(50);
    run.seek(10);
    expect(() => run.set({ vmax: -1 })).toThrow(SettingsError);
    expect([run.end, run.ghost]).toEqual([50, []]);
  });
});

it('evaluates a placed particle, which keeps its velocity and remembers a better place', () => {
  const run = runTo(3);
  const { velocity, evaluations } = stateOf(run.engine).state;
  run.place(2, [0, 0]);
  expect(run.engine.state).toMatchObject({ velocity, evaluations: evaluations + 1, leader: 2 });
  expect(run.engine.best()).toEqual({ position: [0, 0], value: 0 });
});

it('stops a seek where the run finishes', () => {
  const run = runTo(1e9, { maxIterations: 12 });
  expect([run.iteration, run.step()]).toEqual([12, false]);
});

it('refills the trail after a seek', () => {
  const run = runTo(200);
  run.seek(130);
  expect(run.trail.length).toBe(24);
  for (const age of [0, 1, 23])
    expect(run.trail.at(age)).toEqual(steps(start({ particles: 6 }), 130 - age).state.position);
});
