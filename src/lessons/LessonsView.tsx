import { useMemo, type ReactNode } from 'react';
import { FileError } from '../scene/files/decode.ts';
import { readLesson, type Lesson } from '../scene/files/lessonFile.ts';
import { useLabState } from '../ui/context.ts';
import { BUILT_IN, builtInLesson } from './builtIn.ts';
import { LessonEditor } from './LessonEditor.tsx';
import { LessonList } from './LessonList.tsx';
import { LessonPlayer } from './LessonPlayer.tsx';
import { EDITOR } from './navigation.ts';

const BLANK: Lesson = { title: '', summary: '', steps: [] };

function readOwn(text: string | null): { own: Lesson | null; fault: string | null } {
  try {
    return { own: text === null ? null : readLesson(text), fault: null };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { own: null, fault: `lessonText is not a lesson. ${error.message}` };
  }
}

export default function LessonsView(): ReactNode {
  const name = useLabState((state) => state.page.lesson);
  const text = useLabState((state) => state.page.lessonText);
  const { own, fault } = useMemo(() => readOwn(text), [text]);
  if (name === EDITOR && !fault) return <LessonEditor lesson={own ?? BLANK} />;
  const lesson = name === 'own' ? own : builtInLesson(name ?? '');
  if (lesson && lesson.steps.length > 0) return <LessonPlayer lesson={lesson} />;
  const unknown =
    name &&
    `lesson cannot be "${name}": it must be a number from 1 to ${BUILT_IN.length}, a lesson’s name, or own with a lessonText that has steps.`;
  return <LessonList own={own} fault={fault ?? unknown} />;
}
