import { msg, coded } from '../locales/message.ts';
import type { Layer, Axes, Viewport } from './viewTypes.ts';
import { MAX_ITERATIONS } from './timeline/record.ts';
import { defaultsOf, setting, type ValuesOf } from '../core/settings/declaration.ts';
import {
  choice,
  choices,
  onOff,
  optional,
  orWord,
  real,
  shortText,
  whole,
  optionalWhole,
} from '../core/settings/valueTypes.ts';
import { CONTROLS } from './controls.ts';
import { spans, tuple } from './tupleType.ts';
import { viewSettings } from './viewSettings.ts';

/** Settings of the page. None of them affects the run. */
const CONTROLS_REQUIREMENT = msg('It must be none, or a list from {options}, or all, or auto.');

export const pageSettings = {
  view: setting({
    label: msg('View'),
    help: msg('The part of the lab that is open.'),
    type: choice([
      { id: 'explore', name: msg('Explore') },
      { id: 'compare', name: msg('Compare') },
      { id: 'tune', name: msg('Tune') },
      { id: 'lessons', name: msg('Lessons') },
    ]),
    default: 'explore',
    live: true,
  }),
  autoplay: setting({
    label: msg('Autoplay'),
    help: msg('Starts playing as soon as the lab is in view.'),
    type: onOff,
    default: false,
    live: true,
  }),
  speed: setting({
    label: msg('Speed'),
    help: msg('Iterations per second. It never affects the result.'),
    type: orWord(
      real(0.01, 1e6),
      'max',
      'max',
      msg('It must be a number from {min, number} to {max, number}, or max.'),
    ),
    default: 4,
    live: true,
  }),
  iteration: setting({
    label: msg('Iteration'),
    help: msg('The iteration to open at.'),
    type: whole(0, MAX_ITERATIONS),
    default: 0,
    live: true,
  }),
  embed: setting({
    label: msg('Embed'),
    help: msg('The compact layout for course pages. It leaves the wheel and the address alone.'),
    type: onOff,
    default: false,
    live: true,
  }),
  present: setting({
    label: msg('Present'),
    help: msg('Large marks and type, with few controls, for a projector.'),
    type: onOff,
    default: false,
    live: true,
  }),
  controls: setting({
    label: msg('Controls'),
    help: msg(
      'The controls and panels to show. With auto, the full lab shows all and an embed a few.',
    ),
    type: orWord(
      orWord(choices(CONTROLS), 'all', 'all', CONTROLS_REQUIREMENT),
      'auto',
      'auto',
      CONTROLS_REQUIREMENT,
    ),
    default: 'auto',
    live: true,
  }),
  title: setting({
    label: msg('Title'),
    help: msg('A heading above the plot and on exported figures.'),
    type: shortText(200),
    default: '',
    live: true,
  }),
  theme: setting({
    label: msg('Theme'),
    help: msg(
      'Light or dark. With auto, an embed follows the page round it where it can, and otherwise the system decides.',
    ),
    type: choice([
      { id: 'auto', name: msg('Automatic') },
      { id: 'light', name: msg('Light') },
      { id: 'dark', name: msg('Dark') },
    ]),
    default: 'auto',
    live: true,
  }),
  layers: setting({
    label: msg('Layers'),
    help: msg('What is drawn besides the particles and the swarm’s best.'),
    type: choices<Layer>([
      {
        id: 'bests',
        name: msg('Personal bests'),
        summary: msg('The best place each particle has visited.'),
      },
      {
        id: 'optimum',
        name: msg('True optimum'),
        summary: msg('The answer, which the swarm cannot see.'),
      },
      {
        id: 'trails',
        name: msg('Trails'),
        summary: msg('Where each particle has just come from.'),
      },
      {
        id: 'velocities',
        name: msg('Velocities'),
        summary: msg('The step each particle last took.'),
      },
      { id: 'links', name: msg('Informant links'), summary: msg('Who hears from whom.') },
    ]),
    default: ['bests', 'optimum', 'trails'],
    live: true,
  }),
  follow: setting({
    label: msg('Follow the swarm'),
    help: msg('Zooms in as the swarm shrinks, and out as it spreads.'),
    type: onOff,
    default: false,
    live: true,
  }),
  zoom: setting({
    label: msg('Zoom'),
    help: msg('The part of the plane in view: left, right, bottom, top.'),
    type: optional(
      tuple<Viewport>(
        4,
        coded(
          'expected-viewport',
          'It must be four numbers: left, a greater right, bottom and a greater top.',
        ),
        ([left, right, bottom, top]) => spans(left, right) && spans(bottom, top),
      ),
      msg('It must be four numbers: left, a greater right, bottom and a greater top, or off.'),
    ),
    default: null,
    live: true,
  }),
  axes: setting({
    label: msg('Axes'),
    help: msg('The two coordinates that the plot shows, counted from 1.'),
    type: tuple<Axes>(
      2,
      coded(
        'expected-axes',
        'It must be two different whole numbers from 1 to the number of dimensions.',
      ),
      (axes) => axes[0] !== axes[1] && axes.every((d) => Number.isInteger(d) && d >= 1),
    ),
    default: [1, 2],
    live: true,
  }),
  plot: setting({
    label: msg('Plot'),
    help: msg('The landscape from above, or as a surface that can be turned.'),
    type: choice([
      { id: 'contour', name: msg('Contours') },
      { id: 'surface', name: msg('3-D surface') },
    ]),
    default: 'contour',
    live: true,
  }),
  inspect: setting({
    label: msg('Inspected particle'),
    help: msg('The particle whose next move is shown, counted from 0.'),
    type: optionalWhole(0, 199_999),
    default: null,
    live: true,
  }),
  panel: setting({
    label: msg('Panel'),
    help: msg('The panel that is open beside the plot.'),
    type: choice([
      { id: 'stability', name: msg('Stability') },
      { id: 'inspector', name: msg('Particle') },
      { id: 'table', name: msg('Table') },
      { id: 'network', name: msg('Network') },
    ]),
    default: 'stability',
    live: true,
  }),
  workbench: setting({
    label: msg('Workbench'),
    help: msg('The tab of the workbench that takes the place of the controls.'),
    type: optional(
      choice([
        { id: 'problem', name: msg('Problem') },
        { id: 'start', name: msg('Start') },
        { id: 'rule', name: msg('Rule') },
      ]),
      msg('It must be one of {options}, or off.'),
    ),
    default: null,
    live: true,
  }),
  tryFirst: setting({
    label: msg('Let me try first'),
    help: msg('The table hides the results of each move, and checks what is typed in their place.'),
    type: onOff,
    default: false,
    live: true,
  }),
  notation: setting({
    label: msg('Notation'),
    help: msg('The symbols on the screen. With the classic ones, particles are counted from 1.'),
    type: choice([
      { id: 'greek', name: msg('Greek symbols') },
      { id: 'classic', name: msg('w, c1, c2, pbest') },
    ]),
    default: 'greek',
    live: true,
  }),
  ...viewSettings,
};

export type PageSettings = ValuesOf<typeof pageSettings>;

export const DEFAULT_PAGE = defaultsOf(pageSettings) as PageSettings;

/** The speeds on offer, in iterations per second. */
export const SPEEDS: readonly PageSettings['speed'][] = [
  0.5,
  1,
  2,
  4,
  8,
  15,
  30,
  60,
  250,
  1000,
  'max',
];
