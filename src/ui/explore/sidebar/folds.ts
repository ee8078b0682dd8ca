import type { SettingKey } from '../../../scene/settings/all.ts';

export const BOX_KEYS: readonly SettingKey[] = ['goal', 'dimensions', 'lower', 'upper', 'integer'];
export const LANDSCAPE_KEYS: readonly SettingKey[] = [
  'shift',
  'rotation',
  'noise',
  'drift',
  'reevaluate',
];
export const RULE_KEYS: readonly SettingKey[] = [
  'walls',
  'vmax',
  'update',
  'startLower',
  'startUpper',
  'startVelocity',
  'seed',
  'maxIterations',
  'maxEvaluations',
  'target',
];
