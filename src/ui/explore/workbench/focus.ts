// Some buttons go when they are pressed. The focus then waits on the lab for what they have opened.

import { useEffect, type MouseEvent, type RefObject } from 'react';

export const keepFocusInLab = (press: MouseEvent): void =>
  press.currentTarget.closest<HTMLElement>('.lab')?.focus({ preventScroll: true });

/** If the focus is waiting as `root` appears, it goes to this part of it, which so comes into view. */
export function useWaitingFocus(root: RefObject<HTMLElement | null>, selector: string): void {
  useEffect(() => {
    const { activeElement } = root.current!.getRootNode() as Document;
    if (activeElement?.matches('.lab')) root.current!.querySelector<HTMLElement>(selector)?.focus();
  }, [root, selector]);
}
