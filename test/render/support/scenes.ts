import { vi } from 'vitest';
import { LIGHT } from '../../../src/render/palette.ts';
import { Lab } from '../../../src/lab/Lab.ts';
import { readLink } from '../../../src/scene/link/link.ts';
import { english } from '../../../src/locales/translator.ts';

export const THEME = { palette: LIGHT, scale: 1, t: english };
export const boxOf = (width, height) => ({ left: 0, top: 0, width, height });

/** A lab that draws no frames, opened on the part of a link after the #. */
export function labAt(link) {
  const { scene, errors } = readLink({ hash: link });
  if (errors.length > 0) throw new Error(errors[0]);
  // With the clock stopped, a slow machine leaves no start or look ahead for a later frame.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  try {
    const lab = new Lab({ scene: { ...scene, page: { ...scene.page, iteration: 0 } }, errors });
    lab.player.frames.rest('test', true);
    for (let left = scene.page.iteration ?? 0; left > 0; left--) lab.run.step();
    lab.player.picture();
    return lab;
  } finally {
    clock.mockRestore();
  }
}

export const pictureAt = (link) => labAt(link).player.picture();
