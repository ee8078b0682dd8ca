import { sceneOf } from '../scene/scene.ts';
import type { PageSettings } from '../scene/pageSettings.ts';
import { prefersReducedMotion } from './Player.ts';
import { type LabSettings, type Scene } from '../scene/scene.ts';

type ViewId = PageSettings['view'];

const OPENINGS: Record<ViewId, LabSettings> = {
  // On a ring, neighbourhoods settle in different minima.
  explore: {
    problem: 'himmelblau',
    topology: 'ring',
    startVelocity: 'half-diff',
    seed: 7,
    autoplay: true,
  },
  // The global swarm is the quickest here, and the likeliest to end in the wrong funnel.
  compare: { problem: 'tripod', budget: 6000, speed: 8, autoplay: true },
  tune: { problem: 'rastrigin' },
  lessons: {},
};

/** What a view shows when it is first visited. That of Explore is what a bare address opens. */
export function openingScene(view: ViewId): Scene {
  const settings = OPENINGS[view];
  return sceneOf({
    ...settings,
    view,
    autoplay: settings.autoplay === true && !prefersReducedMotion(),
  });
}

/** In two dimensions, moving or turning Rastrigin changes little. */
export const biasScene = (): Scene =>
  sceneOf({ problem: 'rastrigin', dimensions: 10, experiment: 'bias', budget: 10_000, runs: 25 });
