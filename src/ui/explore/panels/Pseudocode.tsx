import type { Move } from '../../../core/move.ts';
import type { ReactNode } from 'react';
import { algorithmById } from '../../../catalogue/algorithms/list.ts';
import { LINES, type Line } from '../../../analysis/walkThrough.ts';
import { formatNumber } from '../../../render/format.ts';
import { useLab, useLabState } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';
import { Notation } from '../../Notation.tsx';

const TEXT: Record<Line, ReactNode> = {
  guide: (
    <>
      <Notation text="g" /> ← the best memory among its informants
    </>
  ),
  velocity: <>step ← the sum of the terms below</>,
  move: (
    <>
      <Notation text="x ← x" /> + step, within the cap and the walls
    </>
  ),
  evaluate: (
    <>
      evaluate <Notation text="f(x)" />
    </>
  ),
  remember: (
    <>
      if <Notation text="f(x)" /> beats <Notation text="f(p)" />, then <Notation text="p ← x" />
    </>
  ),
};

function commentOn(line: Line, move: Move, isSynchronous: boolean): string {
  const [value, record] = [move.newValue, move.ownBest.value].map((number) =>
    formatNumber(number, 4),
  );
  if (line === 'guide') {
    const holder =
      move.guide === move.particle
        ? 'It holds that memory itself'
        : `Particle ${move.guide} holds it`;
    return `${holder}: f(g) is ${formatNumber(move.guideBest.value, 4)}.`;
  }
  if (line === 'velocity') return 'The random numbers are drawn; the arrows add up.';
  if (line === 'move') return 'The particle moves.';
  if (line === 'evaluate')
    return Number.isFinite(move.newValue) ? `f(x) is ${value}.` : 'It gets no value here.';
  if (isSynchronous) return 'Only now do all particles update their bests.';
  return move.improves
    ? `${value} beats ${record}: a new personal best.`
    : `${record} stays its best.`;
}

export function Pseudocode({ line, move }: { line: Line; move: Move | null }): ReactNode {
  const { player } = useLab();
  const isSynchronous = useLabState((state) => state.settings.update === 'sync');
  const hasMemory = useLabState(
    (state) => algorithmById(state.settings.algorithm).hasMemory !== false,
  );
  const item = (one: Line): ReactNode => (
    <li key={one} aria-current={one === line ? 'step' : undefined}>
      {one === 'remember' && !hasMemory ? 'keep track of the best' : TEXT[one]}
    </li>
  );
  return (
    <div className="pseudocode">
      <p>for each particle:</p>
      <ol>{(isSynchronous ? LINES.slice(0, -1) : LINES).map(item)}</ol>
      {isSynchronous && (
        <>
          <p>then, for each particle:</p>
          <ol>{item('remember')}</ol>
        </>
      )}
      <p className="comment" aria-live="polite">
        {move && (hasMemory || line !== 'remember') && commentOn(line, move, isSynchronous)}
      </p>
      <div className="row">
        <Button appearance="primary" label="Next line" onClick={() => player.step()} />
        <Button label="Finish its turn" onClick={() => player.finishTurn()} />
      </div>
    </div>
  );
}
