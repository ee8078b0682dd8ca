import { useId, useState, type ReactNode } from 'react';
import type { Prediction, Step } from '../scene/files/lessonFile.ts';
import { Button } from '../ui/controls/Button.tsx';
import { Inline, Prose } from './Prose.tsx';

function outcomeOf({ options, answer }: Prediction, guess: number | null): string {
  const right = `**${options[answer - 1].replaceAll('**', '')}**`;
  if (guess === null) return `The answer: ${right}`;
  return guess === answer
    ? `You predicted it: ${right}`
    : `Not what you predicted. The answer: ${right}`;
}

/** Predict, try, and then see why. */
export function StepCard({
  step: { text, predict, task, why },
  onReset,
}: {
  step: Step;
  onReset(): void;
}): ReactNode {
  const id = useId();
  const [guess, setGuess] = useState<number | null>(null);
  const [isRevealed, setRevealed] = useState(false);
  return (
    <>
      <Prose text={text} />
      {predict && (
        <fieldset className="phase-of-step">
          <legend>Predict</legend>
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
          <h4>Try it</h4>
          <Prose text={task} />
        </div>
      )}
      <div className="row">
        {(why || predict) && (
          <Button
            label="See why"
            aria-expanded={isRevealed}
            onClick={() => setRevealed(!isRevealed)}
          />
        )}
        <Button appearance="quiet" icon="restart" label="Reset the scene" onClick={onReset} />
      </div>
      <div className="phase-of-step why" aria-live="polite">
        {isRevealed && predict && <Prose text={outcomeOf(predict, guess)} />}
        {isRevealed && <Prose text={why} />}
      </div>
    </>
  );
}
