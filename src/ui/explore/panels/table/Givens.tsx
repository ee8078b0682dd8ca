import { topologyById } from '../../../../catalogue/topologies/list.ts';
import { Equals } from './Equals.tsx';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../../render/format.ts';
import type { Declaration } from '../../../../core/settings/declaration.ts';
import { engineSettings } from '../../../../scene/settings/all.ts';
import { useAlgorithm, useLabState, useTranslate } from '../../../context.ts';
import { prominentKeysOf } from '../../sidebar/settingGroups.ts';

/** What one must know to work the next move, besides the table's own numbers. */
export function Givens(): ReactNode {
  const t = useTranslate();
  const settings = useLabState((state) => state.settings);
  const unused = useLabState((state) => state.unused);
  // An inertia that falls is given as it now stands.
  const now: Record<string, unknown> = {
    ...settings,
    ...useLabState((state) => state.readout.coefficients),
  };
  const keys = prominentKeysOf(useAlgorithm()).filter((key) => !unused.includes(key));
  return (
    <p className="row note">
      {keys.map((key) => {
        const { symbol, label, role } = engineSettings[key] as Declaration;
        const value = now[key];
        return (
          typeof value === 'number' && (
            <Equals key={key} role={role} symbol={symbol ?? label} value={formatNumber(value, 6)} />
          )
        );
      })}
      {!unused.includes('update') &&
        t(
          settings.update === 'sync'
            ? 'Bests are updated after all have moved.'
            : 'Bests are updated after each particle.',
        )}
      {!unused.includes('topology') && settings.topology !== 'global' && (
        <b>
          {t('g is the best of each particle’s neighbours ({topology}).', {
            topology: topologyById(settings.topology).name,
          })}
        </b>
      )}
    </p>
  );
}
