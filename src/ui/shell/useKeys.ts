import { useEffect, type RefObject } from 'react';
import { KEY_EVENTS } from '../embedding/keyEvents.ts';
import type { Lab } from '../../lab/Lab.ts';
import type { HostContext } from '../context.ts';
import { isControlKey } from './controlKeys.ts';
import { runShortcut } from './shortcuts.ts';

/** A clicker sends PageUp and PageDown, which would also move the slider or list that has the focus. */
function cancelPaging(event: KeyboardEvent, target: Element | undefined): void {
  if (!event.key?.startsWith('Page') || !target?.matches('[type=range], select')) return;
  // It is cancelled last, at the window, since a host may ignore a key that is already cancelled.
  const cancel = (last: KeyboardEvent): void =>
    void (last.key === event.key && last.preventDefault());
  addEventListener('keydown', cancel, { once: true });
}

/** Runs the shortcuts, stops every key that the lab has used, and leaves the rest to the host. */
export function useKeys(
  lab: Lab,
  root: RefObject<HTMLElement | null>,
  { ownsPage, onUnusedKey }: HostContext,
): void {
  useEffect(() => {
    const stop = new AbortController();
    // Above the root, a key is heard after React's own handlers have had their turn.
    const scope = ownsPage ? document : root.current!.parentNode!;
    const usedKeys = new Set<string>();

    function onKeyDown(event: KeyboardEvent): void {
      const whole = event.composedPath();
      const path = whole.slice(0, whole.indexOf(scope)).filter((one) => one instanceof Element);
      const leavesPresent = event.key === 'Escape' && lab.store.getState().page.present;
      if (leavesPresent) void lab.set({ present: false });
      const isUsed = event.defaultPrevented || isControlKey(event, path) || runShortcut(lab, event);
      if (isUsed || leavesPresent) return void usedKeys.add(event.code);
      usedKeys.delete(event.code);
      if (!ownsPage || onUnusedKey) cancelPaging(event, path[0]);
      onUnusedKey?.(event);
    }

    function onKey(event: KeyboardEvent): void {
      if (event.type === 'keydown') onKeyDown(event);
      // The press and the release of a key go the way that its keydown went.
      if (usedKeys.has(event.code)) event.stopPropagation();
      if (event.type === 'keyup') usedKeys.delete(event.code);
    }

    for (const type of KEY_EVENTS)
      scope.addEventListener(type, onKey as EventListener, { signal: stop.signal });
    return () => stop.abort();
  }, [lab, root, ownsPage, onUnusedKey]);
}
