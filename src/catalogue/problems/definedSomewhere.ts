import { coded } from '../../locales/message.ts';
import { Random, seedState } from '../../core/math/random.ts';
import type { Landscape } from '../../core/Landscape.ts';

const MAX_PROBED_COORDINATES = 20_000;
/** Keeps the search brief for a formula with long sums. */
const MAX_OPERATIONS = 2e6;
const MIN_PROBES = 20;

export const UNDEFINED_EVERYWHERE = coded(
  'undefined-everywhere',
  'The formula is undefined everywhere in this box.',
);

/**
 * Whether f has a value at the box's centre or at any of many points scattered over it. A formula
 * that is too costly to be tried at enough points is taken to have one.
 */
export function isDefinedSomewhere(landscape: Landscape): boolean {
  const probes = Math.min(
    MAX_PROBED_COORDINATES / landscape.dimensions,
    MAX_OPERATIONS / (landscape.problem.operations ?? 1),
  );
  if (probes < MIN_PROBES) return true;
  const random = new Random(seedState(0));
  for (let probe = 0; probe < probes; probe++) {
    const point = landscape.lower.map(
      (lower, d) => lower + landscape.width(d) * (probe === 0 ? 0.5 : random.next()),
    );
    if (Number.isFinite(landscape.valueAt(point))) return true;
  }
  return false;
}
