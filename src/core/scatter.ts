import { isDiscrete } from './problem.ts';
import type { CoreSettings } from './settings/coreSettings.ts';
import type { Random } from './math/random.ts';
import { spread } from './math/vectors.ts';
import type { Landscape } from './Landscape.ts';
import type { SwarmState } from './state.ts';

/** Draws all positions before any velocity, so that the positions depend on no other setting. */
export function scatter(
  { position, velocity }: SwarmState,
  settings: CoreSettings,
  { dimensions, lower, upper, problem }: Landscape,
  random: Random,
): void {
  if (isDiscrete(problem)) {
    for (let k = 0; k < position.length; k += dimensions)
      position.set(problem.sample(random, dimensions), k);
    return;
  }
  // Like the box, the region gives each of its whole numbers an equal share.
  const { integer } = settings;
  const from = spread(settings.startLower, dimensions).map((x) =>
    integer ? Math.ceil(x) - 0.5 : x,
  );
  const to = spread(settings.startUpper, dimensions).map((x) =>
    integer ? Math.floor(x) + 0.5 : x,
  );
  for (let k = 0; k < position.length; k++) {
    position[k] = random.between(from[k % dimensions], to[k % dimensions]);
  }
  if (settings.startVelocity === 'zero') return;
  const share = settings.startVelocity === 'half-diff' ? 0.5 : 1;
  for (let k = 0; k < velocity.length; k++) {
    const d = k % dimensions;
    velocity[k] =
      settings.startVelocity === 'full'
        ? random.between(lower[d] - upper[d], upper[d] - lower[d])
        : (random.between(lower[d], upper[d]) - position[k]) * share;
  }
}
