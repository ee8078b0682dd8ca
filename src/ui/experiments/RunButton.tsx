import type { ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import type { Progress } from './useExperiment.ts';

interface Props {
  progress: Progress | null;
  fault: string | null;
  start(): void;
  cancel(): void;
  /** What it will do. */
  children: ReactNode;
}

function timeLeft({ secondsLeft }: Progress): string {
  if (secondsLeft === null) return 'Starting…';
  return secondsLeft < 90
    ? `About ${Math.ceil(secondsLeft)} s left`
    : `About ${Math.round(secondsLeft / 60)} min left`;
}

export function RunButton({ progress, fault, start, cancel, children }: Props): ReactNode {
  return (
    <div className="run-button">
      <Button
        appearance={progress ? undefined : 'primary'}
        label={progress ? 'Cancel' : 'Run experiment'}
        onClick={progress ? cancel : start}
      />
      {progress && (
        <label className="seeking">
          <progress value={progress.share} />
          <span className="note">{timeLeft(progress)}</span>
        </label>
      )}
      {!progress &&
        (fault ? (
          <p className="fault" role="alert">
            {fault}
          </p>
        ) : (
          <p className="note">{children}</p>
        ))}
    </div>
  );
}
