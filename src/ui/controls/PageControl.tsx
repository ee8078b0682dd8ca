import type { ReactNode } from 'react';
import { pageSettings, type PageSettings } from '../../scene/pageSettings.ts';
import { useLab, useLabState } from '../context.ts';
import { Control } from './Control.tsx';

/** The control for one setting of the page. */
export function PageControl({ id }: { id: keyof PageSettings }): ReactNode {
  const lab = useLab();
  const value = useLabState((state) => state.page[id]);
  return (
    <Control
      declared={pageSettings[id]}
      value={value}
      onChange={(next) => void lab.set({ [id]: next })}
    />
  );
}
