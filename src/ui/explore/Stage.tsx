import { useState, type ReactNode } from 'react';
import { useAlgorithm, useIsPrinting, useLabState, useShows, useTranslate } from '../context.ts';
import { Boundary } from '../shell/Boundary.tsx';
import { Equation } from './Equation.tsx';
import { Legend } from './plot/Legend.tsx';
import { PlotArea } from './plot/PlotArea.tsx';
import { PlotTools } from './plot/PlotTools.tsx';
import { PrintCaption } from './PrintCaption.tsx';
import { Transport } from './Transport.tsx';
import { Door } from './workbench/Door.tsx';

export function Stage(): ReactNode {
  const t = useTranslate();
  const shows = useShows();
  const isPrinting = useIsPrinting();
  const title = useLabState((state) => state.page.title);
  const { equation } = useAlgorithm();
  const [isHatched, setHatched] = useState(false);
  return (
    <section className="stage" aria-label={t('The swarm')}>
      {title && <h2 className="scene-title">{title}</h2>}
      {shows('equation') && (
        <div className="equation-row">
          <Equation equation={equation} />
          <Door tab="rule" label={t('Edit the rule')} />
        </div>
      )}
      <Boundary failureText={t('The plot could not be shown.')}>
        <PlotArea onHatched={setHatched} />
      </Boundary>
      <div className="under-plot">
        {shows('zoom') && <PlotTools />}
        {shows('legend') && <Legend isHatched={isHatched} />}
      </div>
      {isPrinting && <PrintCaption />}
      <Transport />
    </section>
  );
}
