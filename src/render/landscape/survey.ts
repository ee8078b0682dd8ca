import type { Pausable } from '../../core/task.ts';
import type { Viewport } from '../../scene/viewTypes.ts';
import { sampleField } from './field.ts';
import { chooseLevels } from './levels.ts';
import { reliefOf, type Relief } from './relief.ts';
import type { Slice } from './slice.ts';

const DRAFT_CELLS = 110;

/** The cost under any true optimum in view, which the samples might step over. */
function lowestKnown({ landscape, axes, costAt }: Slice, view: Viewport): number {
  const costs = landscape
    .optima()
    .map(({ position }) => [position[axes[0]], position[axes[1]]])
    .filter(([x, y]) => x >= view[0] && x <= view[1] && y >= view[2] && y <= view[3])
    .map(([x, y]) => costAt(x, y));
  return Math.min(...costs);
}

/** A coarse relief, from which the contour levels are also chosen. `side` is in pixels before the theme's scale. */
export function* draftRelief(slice: Slice, view: Viewport, side: number): Pausable<Relief> {
  const field = yield* sampleField(slice, view, DRAFT_CELLS, true);
  const costs = new Float64Array(2 * field.costs.length);
  costs.set(field.costs);
  costs.set(field.scattered!, field.costs.length);
  const levels = chooseLevels(costs, slice.landscape.sign, lowestKnown(slice, view));
  yield;
  return yield* reliefOf(field, levels, side);
}

/** What a draft tells of the landscape. It notices even ripples that are far too fine for it to show. */
export type Survey = Pick<Relief, 'levels' | 'hasRipples'>;

export function* fineRelief(
  slice: Slice,
  view: Viewport,
  side: number,
  { levels, hasRipples }: Survey,
  cells: number,
): Pausable<Relief> {
  return yield* reliefOf(yield* sampleField(slice, view, cells, hasRipples), levels, side);
}

/** Enough cells for the pixels of a plot whose side is so many CSS pixels. */
export const cellsFor = (side: number, density: number): number => side * Math.min(density, 1.5);
