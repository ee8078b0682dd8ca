import { msg, coded } from '../../../../locales/message.ts';
import type { OperatorStep } from '../../../../core/move.ts';
import { because } from '../../../../core/settings/part.ts';
import { SettingsError } from '../../../../core/settings/SettingsError.ts';
import type { Role, ValuesOf } from '../../../../core/settings/declaration.ts';
import type { coefficientSettings } from '../../coefficients.ts';

/** Building a tour is quadratic in the cities, so many cities allow fewer particles. */
const MAX_WORK = 2e8;
const MAX_COEFFICIENT = 10;

export const TOURS = {
  family: 'otherKinds',
  solves: 'tour',
  terms: [],
  maxParticles: 1000,
  without: because(
    msg('It must be left out with {part}, because a velocity here has no size to cap.'),
    'vmax',
  ),
} as const;

export function checkTourSettings(
  settings: ValuesOf<typeof coefficientSettings> & { particles: number; dimensions: number },
): void {
  const { particles, dimensions } = settings;
  const most = Math.floor(MAX_WORK / (dimensions * dimensions));
  if (particles > most)
    throw new SettingsError(
      'particles',
      particles,
      coded('too-many-particles', 'It must be at most {max} with {cities} cities.', {
        max: most,
        cities: dimensions,
      }),
    );
  for (const key of ['omega', 'omegaEnd', 'phiP', 'phiG'] as const) {
    if (Math.abs(settings[key] ?? 0) > MAX_COEFFICIENT)
      throw new SettingsError(
        key,
        settings[key],
        coded('coefficient-too-large', 'It must be within ±{max} for tours.', {
          max: MAX_COEFFICIENT,
        }),
      );
  }
}

export const operatorStep = (
  operator: OperatorStep['operator'],
  notation: string,
  items: OperatorStep['items'],
  role?: Role,
): OperatorStep => ({ operator, notation, items, role });
