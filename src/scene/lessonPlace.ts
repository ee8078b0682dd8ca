import type { PageSettings } from './pageSettings.ts';

/** Adds to a patch what follows from naming a lesson or a step, or from leaving the lessons. */
export function withLessonPlace(
  page: PageSettings,
  patch: Partial<PageSettings>,
): Partial<PageSettings> {
  const view = 'view' in patch ? patch.view : patch.lesson ? 'lessons' : page.view;
  // A link that still named the lesson would open it again.
  if (view !== 'lessons')
    return page.view === 'lessons' ? { lesson: null, step: 1, ...patch } : patch;
  const next = { ...page, ...patch };
  const isAnotherLesson = next.lesson !== page.lesson;
  const isAnotherStep = isAnotherLesson || next.step !== page.step || page.view !== 'lessons';
  if (!next.lesson || !isAnotherStep) return patch;
  // With automatic controls, the lesson player sets the step's own scene up.
  return { view, controls: 'auto', ...(isAnotherLesson && { step: 1 }), ...patch };
}
