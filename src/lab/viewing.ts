// Moving about the plot by button or key.

import type { Viewport } from '../scene/viewTypes.ts';
import { followingView } from '../render/Camera.ts';
import { panned, viewCentre, viewHeight, viewWidth, wholeBox, zoomed } from '../render/viewport.ts';
import type { Lab } from './Lab.ts';
import { pageSettings } from '../scene/pageSettings.ts';

function views(lab: Lab): { view: Viewport; box: Viewport } {
  const { engine, axes, zoom, follow } = lab.player.picture();
  const box = wholeBox(engine.landscape, axes);
  return { view: follow ? followingView(engine, axes) : (zoom ?? box), box };
}

/** Takes over from following. The edges are rounded to far less than a pixel, for short links. */
export function zoomTo(lab: Lab, view: Viewport): void {
  const round = (edge: number, span: number): number => {
    const digits = 6 + Math.ceil(Math.log10(Math.max(1, Math.abs(edge) / span)));
    return Number(edge.toPrecision(Math.min(17, digits || 17)));
  };
  const [width, height] = [viewWidth(view), viewHeight(view)];
  const zoom: Viewport = [
    round(view[0], width),
    round(view[1], width),
    round(view[2], height),
    round(view[3], height),
  ];
  if (pageSettings.zoom.type.accepts(zoom)) void lab.set({ zoom, follow: false });
}

/** Zooms about the swarm's best if that is in view, since it is what there is to see. */
export function zoomBy(lab: Lab, factor: number): void {
  const { engine, axes } = lab.player.picture();
  const { view, box } = views(lab);
  const [x, y] = axes.map((d) => engine.best().position[d]);
  const isInView = x >= view[0] && x <= view[1] && y >= view[2] && y <= view[3];
  zoomTo(lab, zoomed(view, factor, isInView ? [x, y] : viewCentre(view), box));
}

/** Moves the view by fractions of its size. */
export function panBy(lab: Lab, across: number, up: number): void {
  const { view } = views(lab);
  zoomTo(lab, panned(view, across * viewWidth(view), up * viewHeight(view)));
}

export const showWholeBox = (lab: Lab): void => void lab.set({ zoom: null, follow: false });

/** Selects the particle after, or before, the selected one. */
export function selectNext(lab: Lab, way: 1 | -1): void {
  const { size } = lab.run.engine;
  const { selected } = lab.store.getState().readout;
  lab.select(selected === null ? 0 : (selected + way + size) % size);
}
