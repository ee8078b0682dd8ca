import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { Run } from '../../../src/scene/timeline/Run.ts';

test('trails start afresh when particles are added or removed, even as many of each', () => {
  const growths = new Set();
  for (const seed of range(1, 21)) {
    const run = new Run({ settings: { algorithm: 'tribes', particles: 6, seed }, changes: [] });
    // TRIBES keeps one object for each particle, for as long as that lives.
    const membersNow = () => [...run.engine.state.algorithmMemory.members];
    for (let age = 1; run.iteration < 60;) {
      const before = membersNow();
      run.step();
      const after = membersNow();
      const isSame = after.length === before.length && after.every((one, i) => one === before[i]);
      if (!isSame) growths.add(Math.sign(after.length - before.length));
      age = isSame ? age + 1 : 1;
      expect(run.trail.length).toBe(Math.min(age, run.trail.capacity));
    }
  }
  expect(growths).toEqual(new Set([-1, 0, 1]));
});
