import { sceneOf } from '../scene/scene.ts';
import { FEW_CONTROLS } from '../scene/controls.ts';
import type { Step } from '../scene/files/lessonFile.ts';
import type { Lab } from '../lab/Lab.ts';
import { prefersReducedMotion } from '../lab/Player.ts';
import { type LabSettings } from '../scene/scene.ts';

/** The value of `lesson` that opens the editor on `lessonText`. */
export const EDITOR = 'edit';

/** Opens the list, a lesson or the editor. A teacher's own lesson is kept unless it is replaced. */
export function goTo(lab: Lab, place: Pick<LabSettings, 'lesson' | 'step' | 'lessonText'>): void {
  lab.visit('lessons', sceneOf({ lessonText: lab.store.getState().page.lessonText, ...place }));
}

/** Sets the lab up for the step that the page is at. */
export function setUp(lab: Lab, { settings, changes }: Step): void {
  const { lesson, step, lessonText, theme, notation, embed, present } = lab.store.getState().page;
  const { run, page } = sceneOf(settings);
  // A step always names its controls. That is how a link shows that it is already set up.
  const controls = (page.controls ?? 'auto') === 'auto' ? FEW_CONTROLS : page.controls;
  const autoplay = page.autoplay === true && !prefersReducedMotion();
  const place = {
    view: 'lessons' as const,
    lesson,
    step,
    lessonText,
    theme,
    notation,
    embed,
    present,
  };
  lab.open(
    {
      scene: { run: { ...run, changes }, page: { ...page, controls, autoplay, ...place } },
      errors: [],
    },
    false,
  );
}
