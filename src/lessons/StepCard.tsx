import { useTranslate } from '../ui/context.ts';
import { Sentence } from '../ui/Sentence.tsx';
import { msg } from '../locales/message.ts';
import { useId, useState, type ReactNode } from 'react';
import type { Prediction, Step } from '../scene/files/lessonFile.ts';
import { Button } from '../ui/controls/Button.tsx';
import { Inline, Prose } from './Prose.tsx';

function Answer({
  predict: { options, answer },
  guess,
}: {
  predict: Prediction;
  guess: number | null;
}): ReactNode {
  const message = msg(
    guess === null
      ? 'The answer: {answer}'
      : guess === answer
        ? 'You predicted it: {answer}'
        : 'Not what you predicted. The answer: {answer}',
  );
  const right = (
    <b>
      <Inline text={options[answer - 1].replaceAll('**', '')} />
    </b>
  );
  return (
    <p>
      <Sentence message={message} parts={{ answer: right }} />
    </p>
  );
}

/** Predict, try, and then see why. */
export function StepCard({
  step: { text, predict, task, why },
  onReset,
}: {
  step: Step;
  onReset(): void;
}): ReactNode {
  const t = useTranslate();
  const id = useId();
  const [guess, setGuess] = useState<number | null>(null);
  const [isRevealed, setRevealed] = useState(false);
  return (
    <>
      <Prose text={text} />
      {predict && (
        <fieldset className="phase-of-step">
          <legend>{t('Predict')}</legend>
          <p id={id}>
            <Inline text={predict.question} />
          </p>
          {predict.options.map((option, k) => (
            <label key={k}>
              <input
                type="radio"
                name={id}
                aria-describedby={id}
                checked={guess === k + 1}
                onChange={() => setGuess(k + 1)}
              />
              <span>
                <Inline text={option} />
              </span>
            </label>
          ))}
        </fieldset>
      )}
      {task && (
        <div className="phase-of-step">
          <h4>{t('Try it')}</h4>
          <Prose text={task} />
        </div>
      )}
      <div className="row">
        {(why || predict) && (
          <Button
            label={t('See why')}
            aria-expanded={isRevealed}
            onClick={() => setRevealed(!isRevealed)}
          />
        )}
        <Button appearance="quiet" icon="restart" label={t('Reset the scene')} onClick={onReset} />
      </div>
      <div className="phase-of-step why" aria-live="polite">
        {isRevealed && predict && <Answer predict={predict} guess={guess} />}
        {isRevealed && <Prose text={why} />}
      </div>
    </>
  );
}
