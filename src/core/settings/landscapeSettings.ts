import { msg } from '../../locales/message.ts';
import { setting, type ValuesOf } from './declaration.ts';
import { choice, onOff, perDimension, real, whole, reworded } from './valueTypes.ts';

export const landscapeSettings = {
  dimensions: setting({
    label: msg('Dimensions'),
    help: msg('How many numbers, bits or cities make up a position.'),
    type: reworded(
      whole(1, 10_000),
      msg('It must be a whole number from 1 to 1,000 (or 2,000 cities, or 10,000 bits).'),
    ),
    default: 2,
    live: false,
  }),
  lower: setting({
    label: msg('Lower bound'),
    help: msg('Where the search box begins: one number, or one for each dimension.'),
    type: perDimension,
    defaultText: 'the problem’s',
    live: false,
  }),
  upper: setting({
    label: msg('Upper bound'),
    help: msg('Where the search box ends: one number, or one for each dimension.'),
    type: perDimension,
    defaultText: 'the problem’s',
    live: false,
  }),
  goal: setting({
    label: msg('Goal'),
    help: msg(
      'Whether lower or higher values are better. Values are always reported as f, never as −f.',
    ),
    type: choice([
      { id: 'min', name: msg('Minimize') },
      { id: 'max', name: msg('Maximize') },
    ]),
    default: 'min',
    live: false,
  }),
  integer: setting({
    label: msg('Whole numbers only'),
    help: msg(
      'Particles move as ever, but f sees each coordinate rounded to a whole number in the box.',
    ),
    type: onOff,
    default: false,
    live: false,
  }),
  shift: setting({
    label: msg('Shift'),
    help: msg('Moves the landscape, giving f(x − shift): one number, or one for each dimension.'),
    type: perDimension,
    default: 0,
    live: true,
  }),
  rotation: setting({
    label: msg('Rotation'),
    help: msg('Turns the landscape anticlockwise about its optimum, in degrees.'),
    type: real(),
    default: 0,
    live: true,
    slider: { min: -90, max: 90, step: 1 },
  }),
  noise: setting({
    label: msg('Noise'),
    help: msg(
      'Adds a seeded, normally distributed error with this standard deviation to every evaluation.',
    ),
    type: real(0, 1e100),
    default: 0,
    live: true,
  }),
  drift: setting({
    label: msg('Drift'),
    help: msg(
      'Carries the landscape round a circle, by this fraction of the box’s width in each iteration.',
    ),
    type: real(0, 1),
    default: 0,
    live: true,
    slider: { min: 0, max: 0.02, step: 0.001 },
  }),
};

export type LandscapeSettings = ValuesOf<typeof landscapeSettings>;
