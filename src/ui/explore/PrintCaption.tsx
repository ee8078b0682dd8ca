import type { ReactNode } from 'react';
import { describeRun, nameOfRun } from '../../render/figure/describeRun.ts';
import { formatCount } from '../../render/format.ts';
import { useLab, useLabState } from '../context.ts';

/** On paper nobody can open a fold or the link, so the run is named under its plot. */
export function PrintCaption(): ReactNode {
  const { engine } = useLab().run;
  const iteration = useLabState((state) => state.readout.iteration);
  return (
    <p className="note print-caption">
      {nameOfRun(engine)}, iteration {formatCount(iteration)}. {describeRun(engine)}.
    </p>
  );
}
