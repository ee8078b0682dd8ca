import { plainEnglish } from '../../locales/plainEnglish.ts';
import type { SwarmView } from '../../core/SwarmView.ts';
import { engineSettings, type SettingKey, type Settings } from '../../scene/settings/all.ts';
import { partsOf, whyUnused } from '../../scene/settings/applicability.ts';
import { formatCount, formatNumber } from '../format.ts';

export const nameOfRun = ({ algorithm, landscape }: SwarmView<Settings>): string =>
  `${plainEnglish(algorithm.name)} on ${plainEnglish(landscape.problem.name)}`;

/** The settings that a reader needs to place a figure, which draws at most `maxDrawn` particles. */
export function describeRun(engine: SwarmView<Settings>, maxDrawn = Infinity): string {
  const { settings, algorithm, landscape, size } = engine;
  const parts = partsOf(settings, landscape.problem);
  const tuning = (Object.keys(algorithm.settings ?? {}) as SettingKey[]).flatMap((key) => {
    const { symbol, role } = engineSettings[key];
    const value = settings[key];
    return symbol && role && typeof value === 'number'
      ? `${symbol.replace('_', '')} = ${formatNumber(value, 5)}`
      : [];
  });
  const topology = whyUnused('topology', parts) ? [] : [`topology: ${plainEnglish(parts[2].name)}`];
  const shown = size > maxDrawn ? ` (${formatCount(maxDrawn)} drawn)` : '';
  return [
    ...tuning,
    ...topology,
    `${formatCount(size)} particles${shown}`,
    `seed ${settings.seed}`,
  ].join(', ');
}
