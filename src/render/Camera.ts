import type { Settings } from '../scene/settings/all.ts';
import type { SwarmView } from '../core/SwarmView.ts';
import type { Axes, Viewport } from '../scene/viewTypes.ts';
import { quantileSorted } from 'd3-array';
import { sameValue } from '../core/settings/declaration.ts';
import type { Picture } from './picture.ts';
import { viewAround, viewCentre, viewHeight, viewWidth, wholeBox } from './viewport.ts';

const MAX_SAMPLED = 300;
const EASING_MS = 160;
/** The view is this many times as large as the swarm that it frames. */
const ROOM = 2.2;

/** The rectangle that holds the swarm's best and all but its stragglers. */
function coreOf({ state, size, dimensions }: SwarmView<Settings>, axes: Axes): Viewport {
  const [[left, right], [bottom, top]] = axes.map((d) => {
    const values: number[] = [];
    for (let i = 0; i < size; i += Math.ceil(size / MAX_SAMPLED)) {
      values.push(state.position[i * dimensions + d]);
    }
    values.sort((a, b) => a - b);
    const best = state.recordPosition[d];
    return [
      Math.min(best, quantileSorted(values, 0.1)!),
      Math.max(best, quantileSorted(values, 0.9)!),
    ];
  });
  return [left, right, bottom, top];
}

const holds = (outer: Viewport, inner: Viewport): boolean =>
  outer[0] <= inner[0] && inner[1] <= outer[1] && outer[2] <= inner[2] && inner[3] <= outer[3];

/** The view that frames the swarm. It stays the whole box for as long as that is not too roomy. */
export function followingView(engine: SwarmView<Settings>, axes: Axes): Viewport {
  const box = wholeBox(engine.landscape, axes);
  const core = coreOf(engine, axes);
  const scale =
    ROOM * Math.max(viewWidth(core) / viewWidth(box), viewHeight(core) / viewHeight(box));
  return scale > 0.7 && holds(box, core) ? box : viewAround(viewCentre(core), scale, box);
}

/** The time of a frame, and whether it may be animated. */
export interface FrameInfo {
  readonly now: number;
  /** Views jump rather than ease, for people who ask for reduced motion. */
  readonly isStill: boolean;
  /** There is no next frame, so all must be finished in this one. */
  readonly isForPrint: boolean;
}

/** Chooses the view. When following, it moves seldom and smoothly, so that the eye can keep up. */
export class Camera {
  isMoving = false;
  private view: Viewport | null = null;
  private goal: Viewport | null = null;
  private box: Viewport | null = null;
  private lastTime = 0;

  update(
    { engine, axes, zoom, follow }: Picture,
    { now, isStill, isForPrint }: FrameInfo,
  ): Viewport {
    const box = wholeBox(engine.landscape, axes);
    const elapsed = Math.min(now - this.lastTime, 50);
    const isNewBox = !sameValue(box, this.box);
    this.lastTime = now;
    this.box = box;
    if (!follow) {
      this.isMoving = false;
      this.goal = null;
      return (this.view = zoom ?? box);
    }
    const wanted = followingView(engine, axes);
    const isGoalGood =
      this.goal !== null &&
      !isNewBox &&
      holds(this.goal, coreOf(engine, axes)) &&
      viewWidth(this.goal) < 2.5 * viewWidth(wanted);
    const goal = isGoalGood ? this.goal! : wanted;
    const view = isNewBox || isStill || isForPrint ? goal : this.view!;
    const share = 1 - Math.exp(-elapsed / EASING_MS);
    const eased = view.map((edge, k) => edge + (goal[k] - edge) * share);
    this.goal = goal;
    this.isMoving = eased.some((edge, k) => Math.abs(edge - goal[k]) > viewWidth(goal) / 300);
    return (this.view = this.isMoving ? [eased[0], eased[1], eased[2], eased[3]] : goal);
  }
}
