import type { Layer } from '../../../scene/viewTypes.ts';
import type { ReactNode } from 'react';
import { algorithmById } from '../../../catalogue/algorithms/list.ts';
import { onOff } from '../../../core/settings/valueTypes.ts';
import { MAX_SMOOTH_MARKS, shownLayers } from '../../../render/picture.ts';
import { formatCount } from '../../../render/format.ts';
import { pageSettings } from '../../../scene/pageSettings.ts';
import { useLab, useLabState } from '../../context.ts';
import { Control } from '../../controls/Control.tsx';

const OPTIONS = pageSettings.layers.type.options!;

/** The layers that the boards have. */
const OF_KIND: Record<string, Layer[]> = {
  'multi-objective': ['bests', 'optimum', 'links'],
  binary: ['optimum'],
  tour: ['optimum'],
};

export function LayerSwitches(): ReactNode {
  const lab = useLab();
  const layers = useLabState((state) => state.page.layers);
  const isHuge = useLabState((state) => state.settings.particles > MAX_SMOOTH_MARKS);

  const algorithm = algorithmById(useLabState((state) => state.settings.algorithm));
  const ids = OPTIONS.map(({ id }) => id as Layer);
  const offered = shownLayers(OF_KIND[algorithm.solves ?? ''] ?? ids, algorithm);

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
          Trails, velocities and links are drawn for up to {formatCount(MAX_SMOOTH_MARKS)}{' '}
          particles.
        </p>
      )}
    </>
  );
}
