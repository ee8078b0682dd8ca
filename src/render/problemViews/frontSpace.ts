import type { Viewport } from '../../scene/viewTypes.ts';
import { drawAxes, headingStyle, mapAxes } from '../axes.ts';
import { fitted, type Labels } from '../Labels.ts';
import { corners, grown, isInside, type Box, type Pen, type Point, type Style } from '../pen.ts';
import type { Theme, Picture } from '../picture.ts';
import { drawStray, groupMark, lineMark, type Mark } from '../swarm/shapes.ts';
import type { Target } from './problemView.ts';

export const MARK_SCALE = 0.72;

export const archiveMark: Mark = (pen, [x, y], { palette, scale }) =>
  pen.polygon(corners(grown({ left: x, top: y, width: 0, height: 0 }, 3.4 * scale)), {
    fill: palette.social,
    stroke: palette.halo,
    width: 0.7,
  });

const trueFrontStyle = ({ palette, scale }: Theme): Style => ({
  stroke: palette.chance,
  width: 6 * scale,
  opacity: 0.4,
});
export const trueFrontMark = lineMark(trueFrontStyle);

/** One of the two spaces, with where everything lies in it. */
export interface Space {
  readonly frame: Box;
  readonly particles: readonly Point[];
  readonly truth: readonly Point[][];
  at(point: { position: readonly number[]; values: readonly number[] }): Point;
}

export function drawSpace(
  pen: Pen,
  { frame, particles, truth, at }: Space,
  picture: Picture,
  theme: Theme,
): [Point, Target][] {
  const { engine, layers, display, selected, pinned } = picture;
  const { palette, scale } = theme;
  const small = { ...theme, scale: scale * MARK_SCALE };
  const archive = engine.state.archive!.map((point): [Point, Target] => [
    at(point),
    { kind: 'archive', point },
  ]);
  const ring = (centre: Point, stroke: string): void =>
    pen.circle(centre, 8 * scale, { stroke, width: 2 * scale });
  pen.within(grown(frame, 5 * scale), () => {
    if (layers.includes('optimum'))
      for (const piece of truth) pen.line(piece, trueFrontStyle(theme));
    particles.forEach((dot, i) => {
      const leader = display.leaders?.[i];
      const opacity = i === selected ? 1 : layers.includes('links') ? 0.25 : 0;
      if (leader && opacity > 0)
        pen.line([dot, at(leader)], { stroke: palette.social, opacity, width: scale });
    });
    particles.forEach((dot, i) => {
      if (isInside(dot, grown(frame, 1))) groupMark(display.groups?.[i] ?? 0)(pen, dot, small);
      else drawStray(pen, dot, frame, theme);
    });
    for (const [point] of archive) archiveMark(pen, point, small);
    if (selected !== null) ring(particles[selected], palette.ink);
    if (selected !== null && display.leaders) ring(at(display.leaders[selected]), palette.social);
    if (pinned && selected === null) ring(at(pinned), palette.ink);
  });
  return [
    ...archive,
    ...particles.map((dot, index): [Point, Target] => [dot, { kind: 'particle', index }]),
  ];
}

export function drawGround(
  labels: Labels,
  frame: Box,
  view: Viewport,
  names: string[],
  title: string,
  theme: Theme,
): void {
  labels.pen.polygon(corners(frame), { fill: theme.palette.panel });
  drawAxes(labels, frame, mapAxes(view, frame, names, theme), theme);
  labels.write(title, [frame.left + frame.width / 2, frame.top - 12 * theme.scale], {
    ...fitted(title, headingStyle(theme), frame.width - 50 * theme.scale),
    align: 'middle',
  });
}
