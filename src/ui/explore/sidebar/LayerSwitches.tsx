import { useKindView } from '../problemViews/kinds.ts';
import type { Layer } from '../../../scene/viewTypes.ts';
import type { ReactNode } from 'react';
import { onOff } from '../../../core/settings/valueTypes.ts';
import { MAX_SMOOTH_MARKS, shownLayers } from '../../../render/picture.ts';
import { pageSettings } from '../../../scene/pageSettings.ts';
import { useLab, useLabState, useTranslate, useAlgorithm } from '../../context.ts';
import { Control } from '../../controls/Control.tsx';

const OPTIONS = pageSettings.layers.type.options!;

export function LayerSwitches(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const layers = useLabState((state) => state.page.layers);
  const isHuge = useLabState((state) => state.settings.particles > MAX_SMOOTH_MARKS);

  const algorithm = useAlgorithm();
  const ids = OPTIONS.map(({ id }) => id as Layer);
  const offered = shownLayers(useKindView().layers ?? ids, algorithm);

  function toggle(toggled: string, isOn: unknown): void {
    void lab.set({ layers: ids.filter((id) => (id === toggled ? isOn : layers.includes(id))) });
  }

  return (
    <>
      {OPTIONS.filter(({ id }) => offered.includes(id as Layer)).map(({ id, name, summary }) => (
        <Control
          key={id}
          declared={{ label: name, help: summary!, type: onOff, live: true }}
          value={layers.includes(id as Layer)}
          onChange={(isOn) => toggle(id, isOn)}
        />
      ))}
      {isHuge && (
        <p className="note">
          {t('Trails, velocities and links are drawn for up to {count, number} particles.', {
            count: MAX_SMOOTH_MARKS,
          })}
        </p>
      )}
    </>
  );
}
