import type { Pausable } from '../../core/task.ts';
import type { Viewport } from '../../scene/viewTypes.ts';
import { sameItems } from '../../core/settings/declaration.ts';
import type { Raster } from '../pen.ts';
import type { Theme } from '../picture.ts';

import { shadeRelief } from './shade.ts';
import { sameSlice, type Slice } from './slice.ts';
import { cellsFor, draftRelief, fineRelief, type Survey } from './survey.ts';

const MAX_DRAFT_SIDE = 520;

export interface GroundRequest {
  readonly slice: Slice;
  readonly view: Viewport;
  /** In CSS pixels. */
  readonly side: number;
  readonly density: number;
  readonly theme: Theme;
}

/** The landscape from above, in pixels. */
export interface Ground extends Survey {
  readonly raster: Raster;
}

export const sameGround = (a: GroundRequest, b: GroundRequest): boolean =>
  a.side === b.side &&
  a.density === b.density &&
  a.theme.palette === b.theme.palette &&
  sameItems(a.view, b.view) &&
  sameSlice(a.slice, b.slice);

/** A draft, or with a draft to go on from, every device pixel. */
export function* paintGround(request: GroundRequest, draft: Ground | null): Pausable<Ground> {
  const { slice, view, side, density, theme } = request;
  const relief = yield* draft
    ? fineRelief(slice, view, side / theme.scale, draft, cellsFor(side, density))
    : draftRelief(slice, view, side / theme.scale);
  const pixels = Math.round(draft ? side * density : Math.min(side, MAX_DRAFT_SIDE));
  const raster = yield* shadeRelief(relief, theme.palette, pixels, pixels / side);
  return { levels: relief.levels, hasRipples: relief.hasRipples, raster };
}
