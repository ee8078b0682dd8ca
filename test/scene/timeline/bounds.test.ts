import { pairs } from 'd3-array';
import { expect, it } from 'vitest';
import { Checkpoints } from '../../../src/scene/timeline/Checkpoints.ts';
import { History } from '../../../src/scene/timeline/History.ts';
import { Run } from '../../../src/scene/timeline/Run.ts';
import { Trail } from '../../../src/scene/timeline/Trail.ts';
import { start, stateOf } from '../../support/engine.ts';

/** Offers an engine at every iteration, without the cost of stepping it. */
function offered(keeper, settings, last, first = 0) {
  const engine = start(settings);
  for (let iteration = first; iteration <= last; iteration++) {
    engine.state.iteration = iteration;
    keeper.offer(engine);
  }
  return keeper;
}

function keptBy(checkpoints) {
  const kept = [];
  for (
    let one = checkpoints.atOrBefore(Infinity);
    one;
    one = checkpoints.atOrBefore(one.state.iteration - 1)
  )
    kept.unshift(one.state);
  return kept;
}
const gapsOf = (list) => new Set(pairs(list, (a, b) => b.iteration - a.iteration));

it('keeps at most 512 evenly spaced checkpoints of a million iterations', () => {
  const kept = keptBy(offered(new Checkpoints(), {}, 1e6));
  expect([kept.length, gapsOf(kept)]).toEqual([488, new Set([2048])]);
});

it('keeps the checkpoints of a large swarm within 48 MB', () => {
  const kept = keptBy(offered(new Checkpoints(), { particles: 5000, dimensions: 40 }, 600));
  expect(kept.length).toBeGreaterThan(3);
  expect(kept.length * 3 * kept[0].position.byteLength).toBeLessThan(48e6);
});

it('thins a long history evenly, and is fine again after an early branch', () => {
  const history = offered(new History(), { particles: 1 }, 1e6);
  expect([history.samples.length, gapsOf(history.samples)]).toEqual([977, new Set([1024])]);
  history.dropFrom(10);
  offered(history, { particles: 1 }, 12, 10);
  expect(history.samples.map(({ iteration }) => iteration)).toEqual([0, 10, 11, 12]);
});

it('keeps shorter trails of larger swarms, and none of the largest', () => {
  expect([60, 20_000, 400_000].map((coordinates) => new Trail(coordinates).capacity)).toEqual([
    24, 10, 0,
  ]);
});

it('seeks in a long run by a few steps from a checkpoint, exactly', () => {
  const run = new Run({ settings: { particles: 2, noise: 1 }, changes: [] });
  run.seek(12_345);
  const then = stateOf(run.engine);
  run.seek(30_000);
  run.approach(12_345);
  // Checkpoints are 64 apart by now, and the trail needs 24 iterations.
  expect(12_345 - run.iteration).toBeLessThan(64 + 24);
  run.seek(12_345);
  expect(stateOf(run.engine)).toEqual(then);
});
