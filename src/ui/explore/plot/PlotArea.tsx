import { Suspense, useRef, type ReactNode } from 'react';
import { useLabState, useProblem, useTranslate } from '../../context.ts';
import { onDemand } from '../../shell/onDemand.tsx';
import { useSize } from '../../useSize.ts';
import { ContourPlot } from './ContourPlot.tsx';

const ProblemPlot = onDemand(() => import('../problemViews/ProblemPlot.tsx'));
const SurfacePlot = onDemand(() => import('./SurfacePlot.tsx'));

export const useIsSurface = (): boolean =>
  useLabState(({ page, settings }) => page.plot === 'surface' && settings.dimensions > 1);

interface Props {
  /** The side that it is drawn at for print, at most. */
  sideOnPaper?: number;
  onHatched?(isHatched: boolean): void;
}

export function PlotArea({ sideOnPaper = 460, onHatched }: Props): ReactNode {
  const t = useTranslate();
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref, [sideOnPaper, 0.93 * sideOnPaper]);
  const { kind, name } = useProblem();
  const isSurface = useIsSurface();
  const subject = `${useLabState((state) => state.readout.size)} particles on ${t(name)}`;
  return (
    <div className="plot" ref={ref} data-kind={kind}>
      <Suspense>
        {size && kind !== 'continuous' && (
          <ProblemPlot size={size} label={`Picture of ${subject}`} />
        )}
        {size && kind === 'continuous' && isSurface && (
          <SurfacePlot size={size} label={`Surface with ${subject}`} />
        )}
        {size && kind === 'continuous' && !isSurface && (
          <ContourPlot size={size} label={`Contour plot of ${subject}`} onHatched={onHatched} />
        )}
      </Suspense>
    </div>
  );
}
