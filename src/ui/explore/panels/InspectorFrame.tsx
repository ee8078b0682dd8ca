import type { Move } from '../../../core/move.ts';
import { useId, type ReactNode } from 'react';
import { selectNext } from '../../../lab/viewing.ts';
import { useLab, useLabState, useTranslate } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';
import { Help } from '../../controls/Help.tsx';
import { Pseudocode } from './Pseudocode.tsx';

interface Props {
  /** What to do while no particle is selected. */
  hint?: string;
  help?: string;
  /** Whether a turn can be walked through beside the pseudocode. */
  canWalk?: boolean;
  children(move: Move): ReactNode;
}

/** What the inspectors of all kinds of problem share: choosing a particle, and walking through its turn. */
export function InspectorFrame({ hint, help, canWalk, children }: Props): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const helpId = useId();
  const { selected, move, isFinished, isLookingAhead } = useLabState((state) => state.readout);
  const walk = useLabState((state) => state.walk);

  const walkButton = canWalk && (
    <Button
      label={t('Walk through')}
      title={t('Steps one particle at a time, beside the pseudocode.')}
      aria-pressed={walk !== null}
      onClick={() => lab.player.setWalking(!walk)}
    />
  );

  if (selected === null) {
    return (
      <div className="panel" data-screen-only>
        <h3>{t('Why did it move there?')}</h3>
        <p className="note">
          {hint ?? t('Click or tap a particle to see its next move, with every number behind it.')}
        </p>
        <div className="row">
          <Button label={t('Pick one for me')} onClick={() => selectNext(lab, 1)} />
          {walkButton}
        </div>
      </div>
    );
  }
  const small = { text: 'never', appearance: 'quiet' } as const;
  return (
    <div className="panel inspector">
      <div className="chart-head">
        <h3>{t('Particle {particle}', { particle: selected })}</h3>
        {help && (
          <Help id={helpId} about={t('the inspector')}>
            {help}
          </Help>
        )}
        <Button
          {...small}
          label={t('Previous particle')}
          icon="left"
          onClick={() => selectNext(lab, -1)}
        />
        <Button
          {...small}
          label={t('Next particle')}
          icon="right"
          onClick={() => selectNext(lab, 1)}
        />
        <span className="spacer" />
        {walkButton}
        <Button
          {...small}
          label={t('Stop inspecting')}
          icon="close"
          onClick={() => lab.select(null)}
        />
      </div>
      {walk && <Pseudocode line={walk.line} move={move} />}
      {!move && isLookingAhead && (
        <label className="note row">
          {t('Working out the next move')} <progress />
        </label>
      )}
      {!move && !isLookingAhead && (
        <p className="note">
          {t(
            isFinished
              ? 'The run has finished, so there is no next move.'
              : 'It has no turn in the coming iteration.',
          )}
        </p>
      )}
      {move && children(move)}
    </div>
  );
}
