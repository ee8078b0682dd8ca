import { engineSettings, type SettingKey } from './settings/all.ts';
import type { Option } from '../core/settings/valueTypes.ts';

/** The parts of the screen that are not the control of one setting. */
export const PARTS = [
  { id: 'presets', name: 'Presets' },
  { id: 'layers', name: 'Layers' },
  { id: 'play', name: 'Play' },
  { id: 'step', name: 'Back and Step' },
  { id: 'restart', name: 'Restart' },
  { id: 'timeline', name: 'Timeline' },
  { id: 'speed', name: 'Speed' },
  { id: 'zoom', name: 'Zoom and 3-D' },
  { id: 'equation', name: 'Equation' },
  { id: 'legend', name: 'Legend' },
  { id: 'status', name: 'Status' },
  { id: 'charts', name: 'Charts' },
  { id: 'inspector', name: 'Particle inspector' },
  { id: 'stability', name: 'Stability map' },
  { id: 'network', name: 'Network diagram' },
  { id: 'swarms', name: 'Compared swarms' },
  { id: 'experiment', name: 'Experiment set-up' },
  { id: 'tuner', name: 'Tuner' },
] as const;

export type ControlId = SettingKey | (typeof PARTS)[number]['id'];

/** Everything that the `controls` setting can name. */
export const CONTROLS: readonly Option<ControlId>[] = [
  ...Object.entries(engineSettings).map(([id, { label }]) => ({
    id: id as SettingKey,
    name: label,
  })),
  ...PARTS,
];

/** What an embed and Present mode show unless `controls` says otherwise. */
export const FEW_CONTROLS: readonly ControlId[] = [
  'omega',
  'phiP',
  'phiG',
  'topology',
  'play',
  'step',
  'restart',
  'equation',
  'legend',
  'status',
];
