import { keepFocusInLab } from './focus.ts';
import type { MouseEvent, ReactNode } from 'react';
import type { Lab } from '../../../lab/Lab.ts';
import type { PageSettings } from '../../../scene/pageSettings.ts';
import { useHasFewControls, useLab, useLabState, useTranslate } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';

export type WorkbenchTab = NonNullable<PageSettings['workbench']>;

/** Shows a tab, or with null the sidebar. */
export function showWorkbench(lab: Lab, workbench: WorkbenchTab | null, press: MouseEvent): void {
  keepFocusInLab(press);
  void lab.set({ workbench });
}

/** The button that opens a tab of the workbench. A lab with few controls has none. */
export function Door({ tab, label }: { tab: WorkbenchTab; label: string }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const isOpen = useLabState(({ page }) => page.workbench === tab);
  if (useHasFewControls() || isOpen) return null;
  return (
    <Button
      appearance="quiet"
      icon="edit"
      text="roomy"
      label={t('Edit')}
      aria-label={label}
      title={label}
      data-door={tab}
      onClick={(event) => showWorkbench(lab, tab, event)}
    />
  );
}
