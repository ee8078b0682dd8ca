// The thin lines under the marks: trails, velocities and informant links.

import type { Labels } from '../Labels.ts';
import type { Pen, Point } from '../pen.ts';
import type { Theme, Picture } from '../picture.ts';
import type { Projected, Projection } from './projection.ts';
import { drawArrow, linkStyle, trailStyle, velocityStyle } from './shapes.ts';

const TRAIL_SEGMENTS = 3;
const PATH_SEGMENTS = 6;
/** In the opening iterations a step can cross the whole box, and full trails would be a thicket. */
const MAX_TRAIL_PIXELS = 60;
const MAX_LINKED_SWARM = 60;

export interface DrawContext {
  readonly pen: Pen;
  readonly labels: Labels;
  readonly picture: Picture;
  readonly theme: Theme;
  readonly project: Projection;
}

export interface ParticlesContext extends DrawContext {
  /** Where each particle is drawn. */
  readonly dots: readonly Projected[];
}

/** A particle's latest places, newest first. */
function pathOf(
  { picture, project, dots }: ParticlesContext,
  particle: number,
  segments: number,
): Point[] {
  const { trail, engine } = picture;
  const path: Point[] = [dots[particle]];
  for (let age = 1; trail && age < Math.min(trail.length, segments + 1); age++) {
    path.push(project(trail.at(age), particle * engine.dimensions));
  }
  return path;
}

export function drawTrails(context: ParticlesContext): void {
  const { pen, theme, dots } = context;
  const newest = trailStyle(theme);
  for (let i = 0; i < dots.length; i++) {
    if (dots[i].isHidden) continue;
    const path = pathOf(context, i, TRAIL_SEGMENTS);
    let left = MAX_TRAIL_PIXELS * theme.scale;
    for (let k = 1; k < path.length && left > 0; k++) {
      const [[x, y], [toX, toY]] = [path[k - 1], path[k]];
      const length = Math.hypot(toX - x, toY - y);
      const share = Math.min(1, left / length);
      const style = { ...newest, opacity: newest.opacity! / k };
      pen.line([path[k - 1], [x + (toX - x) * share, y + (toY - y) * share]], style);
      left -= length;
    }
  }
}

export function drawPath(context: ParticlesContext, particle: number): void {
  const { pen, theme } = context;
  const path = pathOf(context, particle, PATH_SEGMENTS);
  for (let k = 1; k < path.length; k++) {
    const opacity = 0.6 * 0.7 ** k;
    pen.line([path[k - 1], path[k]], { stroke: theme.palette.ink, width: theme.scale, opacity });
    pen.circle(path[k], 2 * theme.scale, { fill: theme.palette.ink, opacity });
  }
}

export function drawVelocities({ pen, picture, theme, project, dots }: ParticlesContext): void {
  const { dimensions, state } = picture.engine;
  const ahead = state.position.map((x, k) => x + state.velocity[k]);
  const style = velocityStyle(theme);
  dots.forEach(([x, y], i) => {
    const [from, to] = [project(state.position, i * dimensions), project(ahead, i * dimensions)];
    drawArrow(pen, [x, y], [x + to[0] - from[0], dimensions > 1 ? y + to[1] - from[1] : y], style);
  });
}

/** Every link of a sparse or small network; of a large, dense one, each particle's link to its guide. */
export function drawLinks({ pen, picture: { engine }, theme, dots }: ParticlesContext): void {
  const degree = engine.network.informants(0).length;
  const isDense = degree > 8;
  const style = { ...linkStyle(theme), ...(isDense && { opacity: 0.07 }) };
  dots.forEach((dot, i) => {
    const heard = degree > MAX_LINKED_SWARM ? [engine.guide(i)] : engine.network.informants(i);
    for (const informant of heard) pen.line([dot, dots[informant]], style);
  });
}
