import { useLayoutEffect, useState, type RefObject } from 'react';
import { useStore } from 'zustand';
import { watchPageShade } from '../../state/host/pageShade.ts';
import type { Lab } from '../../state/Lab.ts';
import { useMedia } from '../useMedia.ts';

/** The automatic theme follows the page round the lab where that can be read, and else the system. */
export function useIsDark(lab: Lab, root: RefObject<HTMLElement | null>): boolean {
  const theme = useStore(lab.store, (state) => state.page.theme);
  const isSystemDark = useMedia('(prefers-color-scheme: dark)');
  const [isPageDark, setPageDark] = useState<boolean | null>(null);
  useLayoutEffect(() => {
    const host = (root.current!.getRootNode() as Partial<ShadowRoot>).host ?? window.frameElement;
    return host && theme === 'auto' ? watchPageShade(host, setPageDark) : undefined;
  }, [root, theme]);
  return theme === 'auto' ? (isPageDark ?? isSystemDark) : theme === 'dark';
}
