// The format of lessons, built in or a teacher's own. docs/lessons.md describes it.

import { isRecord } from '../checkSettings.ts';
import type { Change } from '../timeline/record.ts';
import type { LabSettings } from '../scene.ts';
import { FileError } from './FileError.ts';
import { readJson, wholeScene } from './runFile.ts';
import { coded, msg, withContext } from '../../locales/message.ts';

export const LESSON_FORMAT = 'pso-lab-lesson';
const VERSION = 1;
export const LESSON_LIMITS = { steps: 50, title: 120, text: 2000, options: 6, file: 200_000 };

export interface Prediction {
  readonly question: string;
  readonly options: readonly string[];
  /** The right option, counted from 1. */
  readonly answer: number;
}

export interface Step {
  readonly title: string;
  readonly text: string;
  readonly predict?: Prediction;
  /** What to do in the lab. */
  readonly task: string;
  /** Hidden until asked for. */
  readonly why: string;
  readonly settings: LabSettings;
  readonly changes: readonly Change[];
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  readonly steps: readonly Step[];
}

function textOf(
  owner: Record<string, unknown>,
  key: string,
  maxLength = LESSON_LIMITS.text,
): string {
  const text = owner[key] ?? '';
  if (typeof text !== 'string' || text.length > maxLength)
    throw new FileError(
      coded('field-not-text', 'Its "{field}" must be text of at most {max} characters.', {
        field: key,
        max: maxLength,
      }),
    );
  return text;
}

function readPrediction(predict: unknown): Prediction {
  const { options, answer } = isRecord(predict) ? predict : ({} as Record<string, unknown>);
  if (
    !isRecord(predict) ||
    !Array.isArray(options) ||
    options.length < 2 ||
    options.length > LESSON_LIMITS.options
  ) {
    throw new FileError(
      coded('wrong-option-count', 'Its "predict" must have from 2 to {max} "options".', {
        max: LESSON_LIMITS.options,
      }),
    );
  }
  if (!Number.isInteger(answer) || options[(answer as number) - 1] === undefined) {
    throw new FileError(
      coded(
        'answer-not-an-option',
        'Its "answer" must be the number of an option, from 1 to {max}.',
        { max: options.length },
      ),
    );
  }
  return {
    question: textOf(predict, 'question'),
    options: options.map((option: unknown) => textOf({ option }, 'option')),
    answer: answer as number,
  };
}

function readStep(step: unknown): Step {
  if (!isRecord(step)) throw new FileError(coded('step-not-an-object', 'It must be an object.'));
  const { run, page } = wholeScene(step.settings ?? {}, step.changes);
  if (page.view === 'lessons')
    throw new FileError(
      coded('lesson-inside-lesson', 'Its "view" must be explore, compare or tune.'),
    );
  return {
    title: textOf(step, 'title', LESSON_LIMITS.title),
    text: textOf(step, 'text'),
    ...(step.predict !== undefined && { predict: readPrediction(step.predict) }),
    task: textOf(step, 'task'),
    why: textOf(step, 'why'),
    settings: { ...run.settings, ...page },
    changes: run.changes,
  };
}

/** Throws a FileError that names the step that is the cause. */
export function readLesson(text: string): Lesson {
  const file = readJson(text, LESSON_FORMAT, VERSION);
  const { steps } = file;
  if (!Array.isArray(steps) || steps.length > LESSON_LIMITS.steps)
    throw new FileError(
      coded('steps-not-a-list', 'Its "steps" must be a list of at most {max}.', {
        max: LESSON_LIMITS.steps,
      }),
    );
  return {
    title: textOf(file, 'title', LESSON_LIMITS.title),
    summary: textOf(file, 'summary'),
    steps: steps.map((step, k) => {
      try {
        return readStep(step);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        throw new FileError(
          withContext(error.description, msg('Step {step}: {reason}', { step: k + 1 })),
        );
      }
    }),
  };
}

export const writeLesson = (lesson: Lesson, indent = 0): string =>
  JSON.stringify({ format: LESSON_FORMAT, version: VERSION, ...lesson }, null, indent);
