import { plainEnglish } from '../../locales/plainEnglish.ts';
import { spread } from '../../core/math/vectors.ts';
import { MAX_DIMENSIONS, type ProblemDefinition } from '../../core/problem.ts';
import type { Settings } from './all.ts';
import { SettingsError } from '../../core/settings/SettingsError.ts';

const MAX_COORDINATES = 5_000_000;
const MIN_BOX_WIDTH = 1e-100;
const LISTS = ['lower', 'upper', 'shift', 'startLower', 'startUpper'] as const;

function checkSize({ dimensions, particles }: Settings, problem: ProblemDefinition): void {
  const { minDimensions = 1, maxDimensions = MAX_DIMENSIONS, name } = problem;
  if (dimensions < minDimensions || dimensions > maxDimensions) {
    const allowed =
      minDimensions === maxDimensions
        ? minDimensions
        : `from ${minDimensions} to ${maxDimensions.toLocaleString('en-US')}`;
    throw new SettingsError('dimensions', dimensions, `${allowed} for ${plainEnglish(name)}`);
  }
  if (particles * dimensions > MAX_COORDINATES) {
    const most = Math.floor(MAX_COORDINATES / dimensions).toLocaleString('en-US');
    const allowed = `at most ${most} in ${dimensions} dimensions (particles × dimensions ≤ 5,000,000)`;
    throw new SettingsError('particles', particles, allowed);
  }
}

export function checkListLengths(settings: Settings): void {
  for (const key of LISTS) {
    const value = settings[key];
    if (typeof value !== 'number' && value.length !== settings.dimensions) {
      const allowed = `one number, or ${settings.dimensions}: one for each dimension`;
      throw new SettingsError(key, value, allowed);
    }
  }
}

function checkRegions(settings: Settings): void {
  const [lower, upper, , from, to] = LISTS.map((key) => spread(settings[key], settings.dimensions));
  const refuse = (key: (typeof LISTS)[number], allowed: string, related: string[]): never => {
    throw new SettingsError(key, settings[key], allowed, related);
  };
  for (let d = 0; d < settings.dimensions; d++) {
    if (!(upper[d] - lower[d] >= MIN_BOX_WIDTH)) {
      refuse('lower', `below upper (${upper[d]})`, ['upper']);
    }
    if (settings.integer && Math.ceil(lower[d]) > upper[d])
      refuse('lower', 'such that the box holds a whole number', ['integer']);
    const inside = `inside the box (${lower[d]} to ${upper[d]})`;
    if (from[d] < lower[d] || from[d] > upper[d]) refuse('startLower', inside, []);
    if (to[d] < lower[d] || to[d] > upper[d]) refuse('startUpper', inside, []);
    if (from[d] > to[d]) refuse('startLower', `at most startUpper (${to[d]})`, ['startUpper']);
  }
}

/** Checks that the sizes, the box and the start region fit together. */
export function checkGeometry(settings: Settings, problem: ProblemDefinition): void {
  checkSize(settings, problem);
  checkListLengths(settings);
  checkRegions(settings);
}
