import { engineSettings } from '../scene/settings/all.ts';
import { listOf } from '../locales/listOf.ts';
import type { Declaration } from '../core/settings/declaration.ts';
import { msg, type Message } from '../locales/message.ts';
import { useState, type ReactNode } from 'react';
import { LESSON_LIMITS, writeLesson, type Lesson, type Step } from '../scene/files/lessonFile.ts';
import { settingsOf } from '../scene/link/link.ts';
import { pageSettings } from '../scene/pageSettings.ts';
import { useLab, useTranslate } from '../ui/context.ts';
import { Button } from '../ui/controls/Button.tsx';
import { TextField } from '../ui/controls/TextField.tsx';
import { useDownload } from '../ui/share/useDownload.tsx';
import type { WorkView } from '../ui/shell/View.tsx';
import { goTo } from './navigation.ts';
import { StepEditor } from './StepEditor.tsx';

const SOURCES = pageSettings.view.type.options!.filter(({ id }) => id !== 'lessons');

function describeScene({
  settings: { view = 'explore', problem = 'rastrigin', formula, iteration },
}: Step): Message {
  const nameIn = ({ type }: Declaration, id: string): Message =>
    type.options!.find((option) => option.id === id)!.name;
  return listOf([
    nameIn(pageSettings.view, view),
    formula ? msg('a formula') : nameIn(engineSettings.problem, problem),
    ...(iteration ? [msg('iteration {iteration}', { iteration })] : []),
  ]);
}

/** The draft lives in the page's settings, so it survives a visit to another view, and a reload. */
export function LessonEditor({ lesson }: { lesson: Lesson }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const [download, status] = useDownload();
  const [openStep, setOpenStep] = useState(lesson.steps.length - 1);
  const [deleted, setDeleted] = useState<{ index: number; step: Step }[]>([]);
  const { steps } = lesson;

  function change(part: Partial<Lesson>): void {
    const lessonText = writeLesson({ ...lesson, ...part });
    if (lessonText.length <= LESSON_LIMITS.file) void lab.set({ lessonText });
    else lab.notify(msg('A lesson can hold up to 200,000 characters, its scenes included.'));
  }

  function addStep(view: WorkView): void {
    const { run, page } = lab.sceneIn(view);
    const settings = settingsOf({
      run,
      page: { ...page, theme: 'auto', embed: false, present: false, autoplay: false },
    });
    change({
      steps: [...steps, { title: '', text: '', task: '', why: '', settings, changes: run.changes }],
    });
    setOpenStep(steps.length);
  }

  function remove(index: number): void {
    change({ steps: steps.toSpliced(index, 1) });
    setDeleted([...deleted, { index, step: steps[index] }]);
    setOpenStep(-1);
  }

  function restore(): void {
    const { index, step } = deleted.at(-1)!;
    change({ steps: steps.toSpliced(index, 0, step) });
    setDeleted(deleted.slice(0, -1));
  }

  function moveUp(index: number): void {
    change({ steps: steps.toSpliced(index - 1, 2, steps[index], steps[index - 1]) });
    setOpenStep(index - 1);
  }

  return (
    <div className="lesson-page editor">
      <h2>{t('Your own lesson')}</h2>
      <p className="note">
        {t(
          'Set a scene up in Explore, Compare or Tune, come back here, and add it as a step. To link or embed the lesson, try it and press Share.',
        )}
      </p>
      <TextField
        declared={{ label: msg('Title of the lesson'), help: msg('Shown above every step.') }}
        maxLength={LESSON_LIMITS.title}
        value={lesson.title}
        onChange={(title) => change({ title })}
      />
      {steps.map((step, index) => (
        <div
          className="stack step-editor"
          key={index}
          role="group"
          aria-label={t('Step {number}', { number: index + 1 })}
        >
          <div className="row">
            <h3 className="spacer">
              {`${index + 1}. ${step.title} `}{' '}
              <span className="note">{`(${t(describeScene(step))})`}</span>
            </h3>
            <Button
              appearance="quiet"
              label={t(index === openStep ? 'Fold' : 'Edit')}
              aria-expanded={index === openStep}
              onClick={() => setOpenStep(index === openStep ? -1 : index)}
            />
            <Button
              appearance="quiet"
              label={t('Move up')}
              unavailable={index === 0}
              onClick={() => moveUp(index)}
            />
            <Button appearance="quiet" label={t('Delete')} onClick={() => remove(index)} />
          </div>
          {index === openStep && (
            <StepEditor
              step={step}
              onChange={(next) => change({ steps: steps.with(index, next) })}
            />
          )}
        </div>
      ))}
      <div className="row">
        {deleted.length > 0 && steps.length < LESSON_LIMITS.steps && (
          <Button icon="restart" label={t('Undo delete')} onClick={restore} />
        )}
        {SOURCES.map(({ id, name }) => (
          <Button
            key={id}
            icon="plus"
            label={t('Add {view}’s scene', { view: name })}
            unavailable={steps.length >= LESSON_LIMITS.steps}
            onClick={() => addStep(id as WorkView)}
          />
        ))}
      </div>
      <div className="row">
        <Button
          appearance="primary"
          label={t('Try it')}
          unavailable={steps.length === 0}
          onClick={() => goTo(lab, { lesson: 'own' })}
        />
        <Button
          label={t('Save as a file')}
          onClick={() =>
            download(
              'pso-lab-lesson.json',
              () => new Blob([writeLesson(lesson, 2)], { type: 'application/json' }),
            )
          }
        />
        <Button
          appearance="quiet"
          label={t('All lessons')}
          onClick={() => goTo(lab, { lesson: null })}
        />
      </div>
      {status}
    </div>
  );
}
