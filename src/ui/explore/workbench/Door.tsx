import { keepFocusInLab } from './focus.ts';
import { createContext, useContext, type MouseEvent, type ReactNode } from 'react';
import type { Lab } from '../../../lab/Lab.ts';
import type { PageSettings } from '../../../scene/pageSettings.ts';
import { useHasFewControls, useLab, useLabState, useTranslate } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';

export type WorkbenchTab = NonNullable<PageSettings['workbench']>;

/** True within Explore, whose sidebar can give way to the workbench. */
export const HasWorkbench = createContext(false);

/** Without doors, a sidebar shows the workbench's settings itself. So it does when they are few. */
export function useHasDoors(): boolean {
  const isFew = useHasFewControls();
  return useContext(HasWorkbench) && !isFew;
}

/** Shows a tab, or with null the sidebar. */
export function showWorkbench(lab: Lab, workbench: WorkbenchTab | null, press: MouseEvent): void {
  keepFocusInLab(press);
  void lab.set({ workbench });
}

/** The button that opens a tab of the workbench. */
export function Door({ tab, label }: { tab: WorkbenchTab; label: string }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const isOpen = useLabState(({ page }) => page.workbench === tab);
  if (!useHasDoors() || isOpen) return null;
  return (
    <Button
      appearance="quiet"
      icon="edit"
      text="roomy"
      label={t('Edit')}
      aria-label={label}
      title={label}
      onClick={(event) => showWorkbench(lab, tab, event)}
    />
  );
}
