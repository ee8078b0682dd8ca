import { ofKind } from '../../core/problem.ts';
import type { Viewport } from '../../scene/viewTypes.ts';
import { quantile } from 'd3-array';
import { row } from '../../core/math/vectors.ts';
import type { FrontPiece } from '../../catalogue/problems/multiObjective/trueFront.ts';
import type { Labels } from '../Labels.ts';
import { lineMark, type Mark } from '../swarm/shapes.ts';
import { corners, isInside, squareAt, type Box, type Pen, type Point, type Style } from '../pen.ts';
import type { Theme, Picture } from '../picture.ts';
import { toPixel } from '../viewport.ts';
import type { Target } from './problemView.ts';
import { drawGround, drawSpace, type Space } from './frontSpace.ts';

const dominatedStyle = ({ palette }: Theme): Style => ({ fill: palette.own, opacity: 0.14 });
const hypervolumeStyle = ({ palette }: Theme): Style => ({ fill: palette.social, opacity: 0.16 });
const referenceStyle = ({ palette }: Theme): Style => ({ stroke: palette.social, dash: [3, 3] });
const areaMark =
  (styleOf: (theme: Theme) => Style): Mark =>
  (pen, at, theme) =>
    pen.polygon(squareAt(at, 7 * theme.scale), styleOf(theme));

export const dominatedMark = areaMark(dominatedStyle);
export const hypervolumeMark = areaMark(hypervolumeStyle);
export const referenceMark = lineMark(referenceStyle);

/** The area that the score measures, and the corner that the archive must get into to have any. */
function drawHypervolume(
  pen: Pen,
  frame: Box,
  { engine: { landscape, state } }: Picture,
  project: (values: readonly number[]) => Point,
  theme: Theme,
): void {
  const [right, top] = project(
    ofKind('multi-objective', landscape.problem).objectives.reference(
      landscape.lower,
      landscape.upper,
    ),
  );
  const counted = state
    .archive!.map(({ values }) => project(values))
    .filter(([x, y]) => x < right && y > top);
  const stairs = counted.flatMap(([x, y], k): Point[] => [
    [x, counted[k - 1]?.[1] ?? top],
    [x, y],
  ]);
  if (counted.length > 0)
    pen.polygon([...stairs, [right, counted.at(-1)![1]], [right, top]], hypervolumeStyle(theme));
  pen.line(
    [
      [frame.left, top],
      [right, top],
      [right, frame.top + frame.height],
    ],
    referenceStyle(theme),
  );
}

/** It holds the front and the nearer half of the swarm, and its edges are round, so it seldom moves. */
function objectiveView({ engine }: Picture, truth: readonly FrontPiece[]): Viewport {
  const { state, landscape, size } = engine;
  const reference = ofKind('multi-objective', landscape.problem).objectives.reference(
    landscape.lower,
    landscape.upper,
  );
  const fixed = [
    reference,
    ...truth.flatMap(({ values }) => values),
    ...state.archive!.map(({ values }) => values),
  ];
  const [[left, right], [bottom, top]] = [0, 1].map((k) => {
    const swarm = Array.from({ length: size }, (_, i) => state.values[2 * i + k]).filter(
      Number.isFinite,
    );
    const all = fixed.map((values) => values[k]);
    const [low, high] = [Math.min(...all), Math.max(...all)];
    const reach = Math.min(quantile(swarm, 0.5) ?? high, high + 2 * (high - low));
    const span = Math.max(reach, high) - low || 1;
    const step = 2 ** Math.ceil(Math.log2(span / 4));
    return [
      Math.floor(low / step) * step - step / 6,
      Math.ceil((low + span) / step) * step + step / 6,
    ];
  });
  return [left, right, bottom, top];
}

export function drawObjectiveSpace(
  labels: Labels,
  frame: Box,
  picture: Picture,
  truth: readonly FrontPiece[],
  theme: Theme,
): [Point, Target][] {
  const { pen } = labels;
  const { engine, glide, selected, pinned } = picture;
  const view = objectiveView(picture, truth);
  const project = (values: readonly number[]): Point =>
    toPixel(view, frame, Math.min(values[0], 1e200), Math.min(values[1], 1e200));
  const particles = Array.from({ length: engine.size }, (_, i): Point => {
    const to = project(row(engine.state.values, i, 2));
    const from = glide ? project(row(glide.from.values, i, 2)) : to;
    return [
      from[0] + (to[0] - from[0]) * (glide?.progress ?? 1),
      from[1] + (to[1] - from[1]) * (glide?.progress ?? 1),
    ];
  });
  drawGround(labels, frame, view, ['f₁', 'f₂'], theme.t('Objectives'), theme);
  drawHypervolume(pen, frame, picture, project, theme);
  const chosen = selected !== null ? particles[selected] : pinned && project(pinned.values);
  if (chosen && isInside(chosen, frame)) {
    const beaten = {
      left: chosen[0],
      top: frame.top,
      width: frame.left + frame.width - chosen[0],
      height: chosen[1] - frame.top,
    };
    pen.polygon(corners(beaten), dominatedStyle(theme));
  }
  const space = {
    frame,
    particles,
    truth: truth.map(({ values }) => values.map(project)),
    at: ({ values }) => project(values),
  } satisfies Space;
  return drawSpace(pen, space, picture, theme);
}
