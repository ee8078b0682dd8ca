import { useKindView } from '../problemViews/kinds.ts';
import { Suspense, useRef, type ReactNode } from 'react';
import { useLabState, useProblem } from '../../context.ts';
import { useSize } from '../../useSize.ts';

interface Props {
  /** The side that it is drawn at for print, at most. */
  sideOnPaper?: number;
  onHatched?(isHatched: boolean): void;
}

export function PlotArea({ sideOnPaper = 460, onHatched }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref, [sideOnPaper, 0.93 * sideOnPaper]);
  const { kind, name } = useProblem();
  const { Plot } = useKindView();
  const count = useLabState((state) => state.readout.size);
  return (
    <div className="plot" ref={ref} data-kind={kind}>
      <Suspense>
        {size && <Plot size={size} subject={{ count, problem: name }} onHatched={onHatched} />}
      </Suspense>
    </div>
  );
}
