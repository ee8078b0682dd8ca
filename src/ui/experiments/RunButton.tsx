import { ErrorText } from '../controls/ErrorText.tsx';
import { useTranslate } from '../context.ts';
import { type Message, msg } from '../../locales/message.ts';
import type { ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import type { Progress } from './useExperiment.ts';

interface Props {
  progress: Progress | null;
  error: Message | null;
  start(): void;
  cancel(): void;
  /** What it will do. */
  children: ReactNode;
}

function timeLeft({ secondsLeft }: Progress): Message {
  if (secondsLeft === null) return msg('Starting…');
  return secondsLeft < 90
    ? msg('About {seconds} s left', { seconds: Math.ceil(secondsLeft) })
    : msg('About {minutes} min left', { minutes: Math.round(secondsLeft / 60) });
}

export function RunButton({ progress, error, start, cancel, children }: Props): ReactNode {
  const t = useTranslate();
  return (
    <div className="run-button">
      <Button
        appearance={progress ? undefined : 'primary'}
        label={t(progress ? 'Cancel' : 'Run experiment')}
        onClick={progress ? cancel : start}
      />
      {progress && (
        <label className="seeking">
          <progress value={progress.share} />
          <span className="note">{t(timeLeft(progress))}</span>
        </label>
      )}
      {!progress && (error ? <ErrorText error={error} /> : <p className="note">{children}</p>)}
    </div>
  );
}
