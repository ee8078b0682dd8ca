// To given starts by dragging, and back to random ones.

import type { GivenSettings } from '../scene/settings/all.ts';
import { row } from '../core/math/vectors.ts';
import { MAX_START_NUMBERS, NO_STARTS, START_LISTS } from '../core/settings/startSettings.ts';
import { withoutUndefined } from '../scene/settings/resolve.ts';
import { editOrNotify } from './edits.ts';
import type { Lab } from './Lab.ts';

/** Back to random starts, for as many particles as there are. */
export const scatterAgain = (lab: Lab): void =>
  editOrNotify(lab, { ...NO_STARTS, particles: lab.run.engine.settings.particles });

/** The run's settings for an experiment, in which each seed must give another run. */
export function withChanceRestored({ run }: Lab): GivenSettings {
  const { particles, dimensions } = run.engine.settings;
  const hasStarts = START_LISTS.some((key) => run.given[key]);
  const size = hasStarts && { particles, dimensions };
  return withoutUndefined({ ...run.given, ...NO_STARTS, fixedRandom: undefined, ...size });
}

/** Puts a dragged particle down. At iteration 0 that becomes its start, where a start can be given. */
export function dropParticle(lab: Lab, particle: number, position: readonly number[]): void {
  const { size, dimensions, state, settings } = lab.run.engine;
  const { unused } = lab.store.getState();
  const canStartThere =
    !unused.includes('startPositions') && size * dimensions <= MAX_START_NUMBERS;
  if (state.iteration > 0 || !canStartThere) return lab.place(particle, position);
  const startPositions = Array.from({ length: size }, (_, i) =>
    i === particle ? position : row(state.position, i, dimensions),
  );
  lab.hold(null);
  // The particles keep the kind of velocity that they had, and do not come to rest.
  const { startVelocity } = settings;
  editOrNotify(lab, {
    startPositions,
    ...(!unused.includes('startVelocity') && { startVelocity }),
  });
}
