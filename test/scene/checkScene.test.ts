import { expect, it } from 'vitest';
import { checkScene } from '../../src/scene/checkScene.ts';

it('gives a change the default budget that its topology needs', () => {
  const { scene } = checkScene({}, [{ iteration: 20, settings: { topology: 'growing' } }]);
  expect(scene.run.changes).toEqual([
    { iteration: 20, settings: { topology: 'growing', maxIterations: 200 } },
  ]);
});
