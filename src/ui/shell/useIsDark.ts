import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { PageShade } from '../embedding/pageShade.ts';
import type { Lab } from '../../lab/Lab.ts';
import { useMedia } from '../useMedia.ts';

/** The automatic theme follows the page round the lab where that can be read, and else the system. */
export function useIsDark(lab: Lab, pageShade: PageShade | undefined): boolean {
  const theme = useStore(lab.store, (state) => state.page.theme);
  const isSystemDark = useMedia('(prefers-color-scheme: dark)');
  const [isPageDark, setPageDark] = useState(() => pageShade?.isDark());
  useEffect(
    () => (theme === 'auto' ? pageShade?.watch(setPageDark) : undefined),
    [pageShade, theme],
  );
  return theme === 'auto' ? (isPageDark ?? isSystemDark) : theme === 'dark';
}
