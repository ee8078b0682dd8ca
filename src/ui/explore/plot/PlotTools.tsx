import type { ReactNode } from 'react';
import { pageSettings } from '../../../scene/pageSettings.ts';
import { showWholeBox, zoomBy } from '../../../lab/viewing.ts';
import { useLab, useLabState, useTranslate } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';

export function PlotTools(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const follow = useLabState((state) => state.page.follow);
  const isZoomed = useLabState((state) => state.page.zoom !== null);
  const isSurface = useLabState((state) => state.page.plot === 'surface');
  const hasSurface = useLabState((state) => state.settings.dimensions > 1);
  const small = { text: 'never', appearance: 'quiet' } as const;
  return (
    <div className="plot-tools" role="group" aria-label={t('View of the plot')}>
      <Button {...small} label={t('Zoom out')} icon="minus" onClick={() => zoomBy(lab, 0.5)} />
      <Button {...small} label={t('Zoom in')} icon="plus" onClick={() => zoomBy(lab, 2)} />
      <Button
        {...small}
        label={t('Show the whole box')}
        icon="fit"
        unavailable={!isZoomed && !follow}
        onClick={() => showWholeBox(lab)}
      />
      <Button
        appearance="quiet"
        label={t('Follow')}
        title={t(pageSettings.follow.help)}
        aria-pressed={follow}
        onClick={() => void lab.set({ follow: !follow, zoom: null })}
      />
      {hasSurface && (
        <Button
          appearance="quiet"
          label={t('3-D')}
          title={t('Shows the landscape as a surface that you can turn.')}
          aria-pressed={isSurface}
          onClick={() => void lab.set({ plot: isSurface ? 'contour' : 'surface' })}
        />
      )}
    </div>
  );
}
