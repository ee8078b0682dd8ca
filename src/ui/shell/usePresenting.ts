import { msg } from '../../locales/message.ts';
import { useEffect, useSyncExternalStore, type RefObject } from 'react';
import { useStore } from 'zustand';
import { clamp } from '../../core/math/vectors.ts';
import type { Lab } from '../../lab/Lab.ts';

/** Present mode lays the screen out as if it were this small, and magnifies it. */
const PRESENT_LAYOUT = { width: 940, height: 540 };

function onResize(listener: () => void): () => void {
  addEventListener('resize', listener);
  return () => removeEventListener('resize', listener);
}

/** Asks for the full screen, which a browser grants only in answer to a click or a key. */
export function startPresenting(lab: Lab, from: Element): void {
  void lab.set({ present: true });
  const refused = (): void =>
    lab.notify(
      msg('The browser did not allow full screen, so the presentation fills this window.'),
    );
  (from.closest('.lab')!.requestFullscreen?.() ?? Promise.reject()).catch(refused);
}

/** The size of type and marks. A lab that fills a large window grows a little even when not presenting. */
function scaleOf(present: boolean, fillsPage: boolean): number {
  const roomy =
    Math.floor(
      10 * Math.min(innerWidth / PRESENT_LAYOUT.width, innerHeight / PRESENT_LAYOUT.height),
    ) / 10;
  return present ? clamp(roomy, 1, 4) : fillsPage && roomy >= 1.7 ? 1.2 : 1;
}

export function usePresenting(
  lab: Lab,
  root: RefObject<HTMLElement | null>,
  fillsPage: boolean,
): { present: boolean; scale: number } {
  const present = useStore(lab.store, (state) => state.page.present);
  const scale = useSyncExternalStore(onResize, () => scaleOf(present, fillsPage));
  useEffect(() => {
    if (!present) return;
    const element = root.current!;
    const leave = (): void => void (element.matches(':fullscreen') || lab.set({ present: false }));
    element.addEventListener('fullscreenchange', leave);
    return () => {
      element.removeEventListener('fullscreenchange', leave);
      if (element.matches(':fullscreen')) void document.exitFullscreen();
    };
  }, [lab, root, present]);
  return { present, scale };
}
