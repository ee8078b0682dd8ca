import { ContourPlot } from './ContourPlot.tsx';
import type { PlotProps } from './plotProps.ts';
import { useLabState, useTranslate } from '../../context.ts';
import { onDemand } from '../../shell/onDemand.tsx';
import type { ReactNode } from 'react';

const SurfacePlot = onDemand(() => import('./SurfacePlot.tsx'));

export const useIsSurface = (): boolean =>
  useLabState(({ page, settings }) => page.plot === 'surface' && settings.dimensions > 1);

export function LandscapePlot({ size, subject, onHatched }: PlotProps): ReactNode {
  const t = useTranslate();
  return useIsSurface() ? (
    <SurfacePlot
      size={size}
      label={t(
        'Surface with {count, plural, one {# particle} other {# particles}} on {problem}. Drag, or use the arrow keys, to turn it.',
        subject,
      )}
    />
  ) : (
    <ContourPlot
      size={size}
      label={t(
        'Contour plot of {count, plural, one {# particle} other {# particles}} on {problem}',
        subject,
      )}
      onHatched={onHatched}
    />
  );
}
