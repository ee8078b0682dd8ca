import { msg } from '../../locales/message.ts';
import { trueFront } from '../../catalogue/problems/multiObjective/trueFront.ts';
import { aboveLegend, drawLegend } from '../drawLegend.ts';
import { Labels } from '../Labels.ts';
import { entriesOf, inspectionEntries, particleEntries, type LegendEntry } from '../legend.ts';
import { inset, type Box } from '../pen.ts';
import type { Picture } from '../picture.ts';
import {
  informantMark,
  lineMark,
  linkStyle,
  personalBestMark,
  strayMark,
} from '../swarm/shapes.ts';
import { nearestTarget, type ProblemView } from './problemView.ts';
import { drawDecisionSpace } from './decisionSpace.ts';
import { archiveMark, trueFrontMark } from './frontSpace.ts';
import {
  dominatedMark,
  drawObjectiveSpace,
  hypervolumeMark,
  referenceMark,
} from './objectiveSpace.ts';

function legendOf(picture: Picture, hasTruth: boolean): LegendEntry[] {
  const { layers, selected, pinned } = picture;
  return entriesOf(
    ...particleEntries(picture),
    layers.includes('bests') && { name: msg('personal best'), mark: personalBestMark },
    { name: msg('out of view'), mark: strayMark },
    { name: msg('archive'), mark: archiveMark },
    hasTruth && layers.includes('optimum') && { name: msg('true front'), mark: trueFrontMark },
    { name: msg('hypervolume'), mark: hypervolumeMark },
    { name: msg('its limit'), mark: referenceMark },
    (layers.includes('links') || selected !== null) && {
      name: msg('to the leader'),
      mark: lineMark(linkStyle),
    },
    ...inspectionEntries(picture),
    selected !== null && { name: msg('its leader'), mark: informantMark },
    (selected !== null || pinned !== null) && { name: msg('it dominates'), mark: dominatedMark },
  );
}

/** Decision space and objective space, side by side or, where it is narrow, one above the other. */
export const drawFronts: ProblemView = (pen, picture, box, theme) => {
  const truth = trueFront(picture.engine.landscape);
  const legend = legendOf(picture, truth.length > 0);
  const room = aboveLegend(legend, box, theme);
  const isStacked = room.height > 1.15 * room.width;
  const height = isStacked ? room.height / 2 : Math.min(room.height, 0.72 * room.width);
  const width = isStacked ? room.width : room.width / 2;
  const top = room.top + (isStacked ? 0 : (room.height - height) / 2);
  const [first, second] = [0, 1].map((k) =>
    inset(
      {
        left: room.left + (isStacked ? 0 : k * width),
        top: top + (isStacked ? k * height : 0),
        width,
        height,
      },
      [22, 10, 36, 40],
      theme.scale,
    ),
  );
  const labelsRound = (frame: Box): Labels =>
    new Labels(pen, inset(frame, [-22, -10, -36, -40], theme.scale));
  const targets = [
    ...drawDecisionSpace(labelsRound(first), first, picture, truth, theme),
    ...drawObjectiveSpace(labelsRound(second), second, picture, truth, theme),
  ];
  drawLegend(pen, legend, box, second.top + second.height + 36 * theme.scale, theme);
  return { targetAt: (at, reach) => nearestTarget(targets, at, reach) };
};
