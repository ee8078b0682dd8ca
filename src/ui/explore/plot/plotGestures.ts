import type { Viewport } from '../../../scene/viewTypes.ts';
import { clamp, row, spread } from '../../../core/math/vectors.ts';
import { isInside, grown, type Point } from '../../../render/pen.ts';
import { shownPositions } from '../../../render/picture.ts';
import type { Plot } from '../../../render/Plot.ts';
import { nearestParticle } from '../../../render/swarm/projection.ts';
import { fromPixel, panned, wholeBox, zoomed } from '../../../render/viewport.ts';
import type { Lab } from '../../../lab/Lab.ts';
import { dropParticle } from '../../../lab/starts.ts';
import { zoomTo } from '../../../lab/viewing.ts';
import { allows } from '../../context.ts';
import type { Drag, Gestures } from './pointerGestures.ts';

export const reachOf = (isTouch: boolean): number => (isTouch ? 22 : 12);

/** What the pointer does on the contour plot: select, move a particle or the optimum, pan and zoom. */
export function plotGestures(lab: Lab, plot: Plot): Gestures {
  const state = lab.store.getState;
  const currentView = (): Viewport =>
    state().page.zoom && !state().page.follow ? state().page.zoom! : plot.geometry!.view;
  const inPlane = (at: Point): Point => fromPixel(currentView(), plot.geometry!.frame, at);
  const isNear = (a: Point, b: Point, reach: number): boolean =>
    Math.hypot(a[0] - b[0], a[1] - b[1]) <= reach;

  function planeStep(at: Point, by: Point): Point {
    const [to, from] = [inPlane(at), inPlane([at[0] - by[0], at[1] - by[1]])];
    return [to[0] - from[0], to[1] - from[1]];
  }

  function particleAt(at: Point, reach: number): number | null {
    const picture = lab.player.picture();
    const { project } = plot.geometry!;
    if (!allows(lab, 'inspector')) return null;
    return nearestParticle(shownPositions(picture), picture.engine.dimensions, project, at, reach);
  }

  function dragParticle(particle: number): Drag {
    return {
      move(at) {
        const { engine, axes } = lab.player.picture();
        const { lower, upper } = engine.landscape;
        if (particle >= engine.size) return;
        const held = row(engine.state.position, particle, engine.dimensions);
        for (const k of [1, 0])
          held[axes[k]] = clamp(inPlane(at)[k], lower[axes[k]], upper[axes[k]]);
        if (!state().held) lab.select(particle);
        lab.hold(held);
      },
      end(isCancelled) {
        const { held } = state();
        if (held && !isCancelled) dropParticle(lab, particle, held);
        else lab.hold(null);
      },
    };
  }

  const dragLandscape: Drag = {
    move(at, by) {
      const { engine, axes } = lab.player.picture();
      const shift = Array.from(spread(engine.settings.shift, engine.dimensions));
      const step = planeStep(at, by);
      for (const k of engine.dimensions > 1 ? [0, 1] : [0]) {
        shift[axes[k]] = clamp(Number((shift[axes[k]] + step[k]).toPrecision(6)), -1e100, 1e100);
      }
      void lab.set({ shift });
    },
  };

  function zoom(factor: number, at: Point, by: Point): void {
    if (!plot.geometry || !allows(lab, 'zoom')) return;
    const { engine, axes } = lab.player.picture();
    const [dx, dy] = planeStep(at, by);
    const view = zoomed(currentView(), factor, inPlane(at), wholeBox(engine.landscape, axes));
    zoomTo(lab, panned(view, -dx, -dy));
  }

  /** The selected particle comes first, then the optimum, which a settled swarm would hide. */
  function grabMark(at: Point, isTouch: boolean): Drag | null {
    const { engine, selected, layers } = lab.player.picture();
    const { project } = plot.geometry!;
    const reach = reachOf(isTouch);
    const isOn = (positions: ArrayLike<number>, start = 0): boolean =>
      isNear(project(positions, start), at, reach);
    if (
      selected !== null &&
      !engine.algorithm.playback &&
      allows(lab, 'inspector') &&
      isOn(engine.state.position, selected * engine.dimensions)
    ) {
      return dragParticle(selected);
    }
    if (isTouch && state().page.embed) return null;
    const optima =
      allows(lab, 'shift') && layers.includes('optimum') ? engine.landscape.optima() : [];
    if (optima.some(({ position }) => isOn(position))) return dragLandscape;
    const particle = isTouch ? null : particleAt(at, reach);
    return particle === null ? null : dragParticle(particle);
  }

  const isOnPlot = (at: Point): boolean =>
    plot.geometry !== null && isInside(at, grown(plot.geometry.frame, 10));

  return {
    zoom,
    takesWheel: () =>
      !state().page.embed && allows(lab, 'zoom') && matchMedia('(min-width: 1000px)').matches,
    cursor: (at) => (isOnPlot(at) && grabMark(at, false) ? 'grab' : ''),
    tap(at, isTouch) {
      if (isOnPlot(at) && allows(lab, 'inspector')) lab.select(particleAt(at, reachOf(isTouch)));
    },
    grab(at, { shiftKey, isTouch }) {
      if (!isOnPlot(at)) return null;
      if (shiftKey && allows(lab, 'shift')) return dragLandscape;
      return grabMark(at, isTouch) ?? (isTouch ? null : { move: (to, by) => zoom(1, to, by) });
    },
  };
}
