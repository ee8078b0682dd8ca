import type { ReactNode } from 'react';
import { describeRun, nameOfRun } from '../../render/figure/describeRun.ts';
import { useLab, useLabState, useTranslate } from '../context.ts';

/** On paper nobody can open a fold or the link, so the run is named under its plot. */
export function PrintCaption(): ReactNode {
  const t = useTranslate();
  const { engine } = useLab().run;
  const iteration = useLabState((state) => state.readout.iteration);
  return (
    <p className="note print-caption">
      {t('{run}, iteration {iteration, number}. {settings}.', {
        run: nameOfRun(engine),
        iteration,
        settings: describeRun(engine),
      })}
    </p>
  );
}
