import { sameItems } from '../../core/settings/declaration.ts';
import { finish, type Pausable } from '../../core/task.ts';
import type { Viewport } from '../../scene/viewTypes.ts';
import { workFor } from '../work.ts';
import { traceCurve, type Curve } from './curve.ts';
import type { Slice } from './slice.ts';

/** Enough for any but a very costly formula, which would otherwise flicker as the view moves. */
const FIRST_TRY_MS = 40;

/** Gives the curve of a 1-D landscape at once. A costly one is a draft for the first frames. */
export class CurveTracer {
  private identity: readonly unknown[] = [];
  private curve!: Curve;
  private work: Pausable<Curve> | null = null;

  get isDraft(): boolean {
    return this.work !== null;
  }

  trace(slice: Slice, view: Viewport, toTheEnd = false): Curve {
    const identity = [...view, ...slice.identity];
    const isNew = !sameItems(identity, this.identity);
    this.identity = identity;
    if (isNew) this.work = traceCurve(slice, view);
    if (!this.work) return this.curve;
    const fine = toTheEnd
      ? finish(this.work)
      : workFor(this.work, isNew ? FIRST_TRY_MS : undefined);
    if (fine) [this.curve, this.work] = [fine, null];
    else if (isNew) this.curve = finish(traceCurve(slice, view, true));
    return this.curve;
  }
}
