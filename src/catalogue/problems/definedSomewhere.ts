import { Random, seedState } from '../../core/math/random.ts';
import type { Landscape } from '../../core/Landscape.ts';

const PROBES = 20_000;

export const UNDEFINED_EVERYWHERE = 'The formula is undefined everywhere in this box.';

/** Whether f has a value at the box's centre or at any of many points scattered over it. */
export function isDefinedSomewhere(landscape: Landscape): boolean {
  const random = new Random(seedState(0));
  for (let probe = 0; probe < PROBES / landscape.dimensions; probe++) {
    const point = landscape.lower.map(
      (lower, d) => lower + landscape.width(d) * (probe === 0 ? 0.5 : random.next()),
    );
    if (Number.isFinite(landscape.valueAt(point))) return true;
  }
  return false;
}
