// The thin lines under the marks: trails, velocities and informant links.

import type { Labels } from '../Labels.ts';
import type { Pen, Point } from '../pen.ts';
import type { Look, Picture } from '../picture.ts';
import type { Projected, Projection } from './projection.ts';
import { drawArrow, linkStyle, trailStyle, velocityStyle } from './shapes.ts';

const TRAIL_SEGMENTS = 3;
const PATH_SEGMENTS = 6;
/** In the opening iterations a step can cross the whole box, and full trails would be a thicket. */
const LONGEST_TRAIL_PIXELS = 60;
const MOST_LINKED_SWARM = 60;

export interface Stage {
  readonly pen: Pen;
  readonly labels: Labels;
  readonly picture: Picture;
  readonly look: Look;
  readonly project: Projection;
}

export interface Scene extends Stage {
  /** Where each particle is drawn. */
  readonly dots: readonly Projected[];
}

/** A particle's latest places, newest first. */
function pathOf({ picture, project, dots }: Scene, particle: number, segments: number): Point[] {
  const { trail, engine } = picture;
  const path: Point[] = [dots[particle]];
  for (let age = 1; trail && age < Math.min(trail.length, segments + 1); age++) {
    path.push(project(trail.at(age), particle * engine.dimensions));
  }
  return path;
}

export function drawTrails(scene: Scene): void {
  const { pen, look, dots } = scene;
  const newest = trailStyle(look);
  for (let i = 0; i < dots.length; i++) {
    if (dots[i].isHidden) continue;
    const path = pathOf(scene, i, TRAIL_SEGMENTS);
    let left = LONGEST_TRAIL_PIXELS * look.scale;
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

export function drawPath(scene: Scene, particle: number): void {
  const { pen, look } = scene;
  const path = pathOf(scene, particle, PATH_SEGMENTS);
  for (let k = 1; k < path.length; k++) {
    const opacity = 0.6 * 0.7 ** k;
    pen.line([path[k - 1], path[k]], { stroke: look.palette.ink, width: look.scale, opacity });
    pen.circle(path[k], 2 * look.scale, { fill: look.palette.ink, opacity });
  }
}

export function drawVelocities({ pen, picture, look, project, dots }: Scene): void {
  const { dimensions, state } = picture.engine;
  const ahead = state.position.map((x, k) => x + state.velocity[k]);
  const style = velocityStyle(look);
  dots.forEach(([x, y], i) => {
    const [from, to] = [project(state.position, i * dimensions), project(ahead, i * dimensions)];
    drawArrow(pen, [x, y], [x + to[0] - from[0], dimensions > 1 ? y + to[1] - from[1] : y], style);
  });
}

/** Every link of a sparse or small network; of a large, dense one, each particle's link to its guide. */
export function drawLinks({ pen, picture: { engine }, look, dots }: Scene): void {
  const degree = engine.network.informants(0).length;
  const isDense = degree > 8;
  const style = { ...linkStyle(look), ...(isDense && { opacity: 0.07 }) };
  dots.forEach((dot, i) => {
    const heard = degree > MOST_LINKED_SWARM ? [engine.guide(i)] : engine.network.informants(i);
    for (const informant of heard) pen.line([dot, dots[informant]], style);
  });
}
