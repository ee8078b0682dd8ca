import type { Lab } from '../../lab/Lab.ts';
import { isFadedOut } from './ancestors.ts';

/** Slide decks fade a slide out without moving it, of which no event tells. */
const FADED_CHECK_MS = 500;

/** Rests the lab while `element` cannot be seen. Returns the function that stops watching. */
export function restWhileUnseen(lab: Lab, element: Element): () => void {
  const { frames } = lab.player;
  let isInView = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function check(): void {
    clearTimeout(timer);
    const { playing } = lab.store.getState();
    const isFaded = playing && isFadedOut(element);
    frames.rest('unseen', !isInView || isFaded);
    if (playing && isInView) timer = setTimeout(check, FADED_CHECK_MS);
  }

  const observer = new IntersectionObserver((entries) => {
    isInView = entries.at(-1)!.isIntersecting;
    check();
  });
  observer.observe(element);
  check();
  const unsubscribe = lab.store.subscribe(
    (now, before) => now.playing !== before.playing && check(),
  );
  return () => {
    observer.disconnect();
    unsubscribe();
    isInView = false;
    check();
  };
}
