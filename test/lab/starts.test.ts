import { expect, test } from 'vitest';
import { edit } from '../../src/lab/edits.ts';
import { dropParticle, scatterAgain, withChanceRestored } from '../../src/lab/starts.ts';
import { readLink, writeLink } from '../../src/scene/link/link.ts';
import { Run } from '../../src/scene/timeline/Run.ts';
import { openLab } from './support.ts';

test('a particle dragged at iteration 0 starts there, with no memory, after Restart and in a link', () => {
  const { lab, run } = openLab({ problem: 'sphere', particles: 4 });
  const { leader, velocity } = run.engine.state;
  const before = Array.from(velocity);
  // The corner is worse than any other start, so a memory of the drawn one would show.
  dropParticle(lab, leader, [100, 100]);
  lab.player.stepNow();
  lab.restart();
  const linked = new Run(readLink({ hash: writeLink(lab.scene()) }).scene.run);
  for (const { engine } of [run, linked]) {
    expect(engine.personalBest(leader)).toEqual({ position: [100, 100], value: 20_000 });
    expect(engine.best()).toEqual(engine.personalBest(engine.state.leader));
    expect([engine.state.evaluations, Array.from(engine.state.velocity)]).toEqual([4, before]);
  }
  scatterAgain(lab);
  expect([run.engine.size, run.engine.state.leader]).toEqual([4, leader]);
});

test('later, or where a start cannot be given, a drag is a change of the run', () => {
  for (const settings of [{ algorithm: 'tribes' }, { iteration: 2 }]) {
    const { lab, run, frames } = openLab(settings);
    frames.draw(3);
    dropParticle(lab, 0, [1, 1]);
    expect(run.record.changes).toEqual([
      { iteration: settings.iteration ?? 0, particle: 0, position: [1, 1] },
    ]);
  }
});

test('given starts outlast another problem only if they fit it, and a box that cuts them off is refused', () => {
  const { lab, run } = openLab({ problem: 'sphere', startPositions: [[9], [-2]] });
  edit(lab, { problem: 'ackley' });
  expect(run.engine.settings.startPositions).toEqual([[9], [-2]]);
  expect(() => edit(lab, { upper: 5 })).toThrow('9 is not between');
  edit(lab, { problem: 'rastrigin' });
  expect(run.engine.settings).toMatchObject({ problem: 'rastrigin', startPositions: null });
});

test('an experiment takes the size of a swarm that was placed by hand, but not its starts', () => {
  const { lab } = openLab({ startPositions: [[1], [2]], fixedRandom: [0.5], w: 0.4 });
  expect(withChanceRestored(lab)).toEqual({ particles: 2, dimensions: 1, omega: 0.4 });
});

test('a start that is put off has a stand-in, and then the given starts', () => {
  const points = [[1], [2]];
  const settings = { startPositions: points, startVelocities: points, startBests: points };
  const run = new Run({ settings, changes: [] }, { tryNow: () => false });
  expect([run.isStarted, run.engine.state.evaluations]).toEqual([false, 0]);
  run.finishStart();
  expect(Array.from(run.engine.state.position)).toEqual([1, 2]);
});
