import { useEffect, useState, type ReactNode } from 'react';
import type { ProblemKind } from '../../core/problem.ts';
import { formatCount, formatNumber, formatPosition } from '../../render/format.ts';
import type { Readout } from '../../lab/readout.ts';
import { useLab, useLabState, useProblem } from '../context.ts';

/** A state is spoken once it has lasted this long, so that a screen reader does not chatter. */
const QUIET_MS = 1500;

function bestInWords(readout: Readout, kind: ProblemKind): string {
  const { best, bestNow, bestPossible, curves, archiveSize } = readout;
  const possible =
    bestPossible === null
      ? ''
      : ` of a possible ${formatNumber(bestPossible, kind === 'multi-objective' ? 4 : 6)}`;
  if (kind === 'multi-objective' && curves.now.best === 0)
    return `Best compromises so far: ${archiveSize}`;
  if (kind === 'multi-objective')
    return `Hypervolume ${formatNumber(curves.now.best, 4)}${possible}`;
  if (!Number.isFinite(best.value)) return 'No best value yet';
  if (kind !== 'continuous') return `Best ${formatNumber(best.value, 6)}${possible}`;
  const stale = bestNow === null ? '' : `, really ${formatNumber(bestNow)}`;
  return `Best ${formatNumber(best.value, 4)} at ${formatPosition(best.position)}${stale}`;
}

/** Speaks when the phase changes and when play stops; never for each iteration. */
function SpokenSummary(): ReactNode {
  const { store } = useLab();
  const { kind } = useProblem();
  const occasion = useLabState(({ playing, readout }) =>
    playing ? readout.status.phase : readout.iteration,
  );
  const [spoken, setSpoken] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => {
      const { readout } = store.getState();
      const { phase, reason } = readout.status;
      setSpoken(
        `At iteration ${readout.iteration} the swarm is ${phase}. ${reason} ${bestInWords(readout, kind)}.`,
      );
    }, QUIET_MS);
    return () => clearTimeout(timer);
  }, [store, occasion, kind]);
  return (
    <output className="unseen" aria-live="polite">
      {spoken}
    </output>
  );
}

export function StatusLine(): ReactNode {
  const readout = useLabState((state) => state.readout);
  const { kind } = useProblem();
  const { iteration, evaluations, status } = readout;
  return (
    <section className="status" aria-label="Status">
      <h2>
        <span>Iteration {formatCount(iteration)}</span>{' '}
        <span className="phase" data-phase={status.phase}>
          {status.phase}
        </span>
      </h2>
      <p className="best">{bestInWords(readout, kind)}</p>
      <p className="note reason">
        {formatCount(evaluations)} evaluations. {status.reason}
      </p>
      {readout.display.caption && (
        <p className="caption one-line" title={readout.display.caption}>
          {readout.display.caption}
        </p>
      )}
      <SpokenSummary />
    </section>
  );
}
