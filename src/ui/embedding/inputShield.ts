import { isFadedOut } from './ancestors.ts';
import { KEY_EVENTS, sendCopy, sendPrivateCopy } from './keyEvents.ts';

const TOUCH_EVENTS = [
  ...['down', 'move', 'up', 'cancel'].map((phase) => `pointer${phase}`),
  ...['start', 'move', 'end', 'cancel'].map((phase) => `touch${phase}`),
];
/** A finger on one of these drags or scrolls it, which a slide deck must not take for a swipe. */
const DRAGGED = 'input, textarea, canvas, svg:not(.icon), dialog, .tex, .table-scroll';

/** Whether a copy of the key is stopped on its way out of the lab. */
function isUsedInside(event: KeyboardEvent, target: EventTarget, root: ShadowRoot): boolean {
  let isUsed = true;
  const onEscaped = (): void => void (isUsed = false);
  root.addEventListener(event.type, onEscaped);
  sendPrivateCopy(event, target);
  root.removeEventListener(event.type, onEscaped);
  return isUsed;
}

/**
 * Keeps the keys and touches that a lab uses from its host. A host may listen in the capture phase,
 * before the lab's own handlers, so each key is taken at the window and offered to the lab first.
 */
export function shieldInput(root: ShadowRoot, signal: AbortSignal): void {
  const { host, ownerDocument } = root;

  function onKey(event: KeyboardEvent): void {
    const path = event.composedPath();
    if (!path.includes(root)) return;
    // The focus stays behind when a deck moves on, but the keys then belong to the deck.
    if (host.closest('[hidden][aria-hidden=true]') || isFadedOut(host)) {
      (path[0] as HTMLElement).blur();
      event.stopImmediatePropagation();
      event.preventDefault();
      sendCopy(event, ownerDocument.body);
    } else if (isUsedInside(event, path[0], root)) event.stopImmediatePropagation();
  }

  function onTouch(event: Event): void {
    const isTouch = !('pointerType' in event) || event.pointerType !== 'mouse';
    if (isTouch && (event.target as Element).closest(DRAGGED)) event.stopPropagation();
  }

  for (const type of KEY_EVENTS)
    ownerDocument.defaultView?.addEventListener(type, onKey, { capture: true, signal });
  for (const type of TOUCH_EVENTS) root.addEventListener(type, onTouch, { passive: true, signal });
}
