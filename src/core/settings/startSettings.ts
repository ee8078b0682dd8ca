import { coded, msg } from '../../locales/message.ts';
import { setting } from './declaration.ts';
import { numberToText, parseNumberList } from './numberText.ts';
import {
  choice,
  isCoordinate,
  optional,
  optionalLength,
  perDimension,
  type ValueType,
} from './valueTypes.ts';

/** A point for each particle. */
export type Points = readonly (readonly number[])[];

/** So many still fit into a link. */
export const MAX_START_NUMBERS = 10_000;

const points: ValueType<Points> = {
  kind: 'text',
  requirement: coded('expected-points', 'It must be a list of points.', { max: MAX_START_NUMBERS }),
  accepts: (value) =>
    Array.isArray(value) &&
    value.length * value[0]?.length <= MAX_START_NUMBERS &&
    Array.from(value).every(
      (point) =>
        Array.isArray(point) &&
        point.length > 0 &&
        point.length === value[0].length &&
        Array.from(point).every(isCoordinate),
    ),
  parse: (text) =>
    text
      .replace(/^\s*[[(]\s*(?=[[(])|[\s;\])]+$/g, '')
      .split(/[\])]\s*[,;]?|;/, MAX_START_NUMBERS + 1)
      .map(parseNumberList) as Points,
  format: (value) => value.map((point) => point.map(numberToText).join(',')).join(';'),
};

const optionalPoints = optional(
  points,
  msg(
    'It must be a point for each particle, as in 1,2;3,4, all of one length and with at most {max, number} numbers in all, or off.',
  ),
);

/** The settings that hold a point for each particle. */
export const START_LISTS = ['startPositions', 'startVelocities', 'startBests'] as const;

export type StartList = (typeof START_LISTS)[number];

/** A patch that takes those away. */
export const NO_STARTS = {
  startPositions: undefined,
  startVelocities: undefined,
  startBests: undefined,
};

/** Where the particles are, and how they move, when the run begins. */
export const startSettings = {
  startLower: setting({
    label: msg('Start region from'),
    help: msg(
      'Where the region that particles start in begins: one number, or one for each dimension.',
    ),
    type: perDimension,
    defaultText: 'the box',
    live: false,
  }),
  startUpper: setting({
    label: msg('Start region to'),
    help: msg(
      'Where the region that particles start in ends: one number, or one for each dimension.',
    ),
    type: perDimension,
    defaultText: 'the box',
    live: false,
  }),
  startVelocity: setting({
    label: msg('Start velocity'),
    help: msg('How fast the particles are moving when the run begins.'),
    type: choice([
      { id: 'full', name: msg('Full'), summary: msg('Uniform in ± the box’s width.') },
      {
        id: 'half-diff',
        name: msg('Half difference'),
        summary: msg('Half-way to a random point in the box.'),
      },
      {
        id: 'diff',
        name: msg('Difference'),
        summary: msg('All the way to a random point in the box.'),
      },
      { id: 'zero', name: msg('Zero'), summary: msg('At rest.') },
    ]),
    default: 'full',
    live: false,
  }),
  startSpeed: setting({
    label: msg('Top start speed'),
    help: msg(
      'Each coordinate of a start velocity is uniform within ± this length, in place of the choice above.',
    ),
    type: optionalLength(),
    default: null,
    live: false,
    goesWith: 'startVelocity',
  }),
  startPositions: setting({
    label: msg('Start positions'),
    help: msg(
      'Where each particle starts, in place of a random place. It sets the number of particles, which then start at rest.',
    ),
    type: optionalPoints,
    default: null,
    live: false,
    goesWith: 'startLower',
  }),
  startVelocities: setting({
    label: msg('Start velocities'),
    help: msg('The velocity that each particle starts with.'),
    type: optionalPoints,
    default: null,
    live: false,
    goesWith: 'startVelocity',
  }),
  startBests: setting({
    label: msg('Start bests'),
    help: msg('The personal best that each particle starts with, in place of its position.'),
    type: optionalPoints,
    default: null,
    live: false,
    goesWith: 'startLower',
  }),
};
