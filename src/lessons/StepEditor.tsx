import { sceneOf } from '../scene/scene.ts';
import { useTranslate } from '../ui/context.ts';
import { msg, type Message } from '../locales/message.ts';
import { useState, type ReactNode } from 'react';
import { Run } from '../scene/timeline/Run.ts';
import { whole } from '../core/settings/valueTypes.ts';
import { FEW_CONTROLS } from '../scene/controls.ts';
import { LESSON_LIMITS, type Prediction, type Step } from '../scene/files/lessonFile.ts';
import { unusedKeys } from '../lab/readout.ts';
import { Button } from '../ui/controls/Button.tsx';
import { Control } from '../ui/controls/Control.tsx';
import { Fold } from '../ui/controls/Fold.tsx';
import { TextField } from '../ui/controls/TextField.tsx';
import { ControlTicks } from '../ui/share/ControlTicks.tsx';

const MARKUP = msg(
  'An empty line starts a paragraph. **Two stars** make bold, and $x_p$ makes mathematics.',
);
const NEW_PREDICTION = { question: '', options: ['', ''], answer: 1 };

function PredictionEditor({
  predict,
  onChange,
}: {
  predict: Prediction;
  onChange(predict: Prediction | undefined): void;
}): ReactNode {
  const t = useTranslate();
  const { question, options, answer } = predict;
  const field = { maxLength: LESSON_LIMITS.text };
  const right = {
    label: msg('The right option'),
    help: msg('Its number, counted from 1.'),
    type: whole(1, options.length),
    live: true,
  };
  return (
    <>
      <TextField
        {...field}
        declared={{ label: msg('Question'), help: msg('Asked before the student tries it.') }}
        value={question}
        onChange={(text) => onChange({ ...predict, question: text })}
      />
      {options.map((option, k) => (
        <TextField
          {...field}
          key={k}
          declared={{
            label: msg('Option {number}', { number: k + 1 }),
            help: msg('One possible answer.'),
          }}
          value={option}
          onChange={(text) => onChange({ ...predict, options: options.with(k, text) })}
        />
      ))}
      <Control
        declared={right}
        value={answer}
        onChange={(number) => onChange({ ...predict, answer: number as number })}
      />
      <div className="row">
        <Button
          label={t('Add an option')}
          unavailable={options.length >= LESSON_LIMITS.options}
          onClick={() => onChange({ ...predict, options: [...options, ''] })}
        />
        <Button
          label={t('Drop the last option')}
          unavailable={options.length <= 2}
          onClick={() =>
            onChange({
              question,
              options: options.slice(0, -1),
              answer: Math.min(answer, options.length - 1),
            })
          }
        />
        <Button label={t('Remove the prediction')} onClick={() => onChange(undefined)} />
      </div>
    </>
  );
}

interface Props {
  step: Step;
  onChange(step: Step): void;
}

function StepControls({ step, onChange }: Props): ReactNode {
  const { settings } = step;
  const [unused] = useState(() => unusedKeys(new Run(sceneOf(settings).run).engine));
  const ticked = typeof settings.controls === 'object' ? settings.controls : FEW_CONTROLS;
  return (
    <ControlTicks
      {...{ unused, ticked }}
      onChange={(controls) => onChange({ ...step, settings: { ...settings, controls } })}
    />
  );
}

export function StepEditor({ step, onChange }: Props): ReactNode {
  const t = useTranslate();
  const { predict } = step;
  const field = (key: 'text' | 'task' | 'why', label: Message): ReactNode => (
    <TextField
      declared={{ label, help: MARKUP }}
      maxLength={LESSON_LIMITS.text}
      rows={3}
      value={step[key]}
      onChange={(text) => onChange({ ...step, [key]: text })}
    />
  );
  return (
    <>
      <TextField
        declared={{ label: msg('Heading'), help: msg('A few words above the step.') }}
        maxLength={LESSON_LIMITS.title}
        value={step.title}
        onChange={(title) => onChange({ ...step, title })}
      />
      {field('text', msg('Introduction'))}
      {predict && (
        <PredictionEditor
          predict={predict}
          onChange={(next) => onChange({ ...step, predict: next })}
        />
      )}
      {!predict && (
        <div className="row">
          <Button
            label={t('Add a prediction')}
            onClick={() => onChange({ ...step, predict: NEW_PREDICTION })}
          />
        </div>
      )}
      {field('task', msg('What to try'))}
      {field('why', msg('Why it happens'))}
      <Fold title={t('Controls that students get')}>
        <StepControls step={step} onChange={onChange} />
      </Fold>
    </>
  );
}
