import { useWaitingFocus } from './focus.ts';
import { Select } from '../../controls/Select.tsx';
import { useRef, type ReactNode } from 'react';
import type { Option } from '../../../core/settings/valueTypes.ts';
import { pageSettings } from '../../../scene/pageSettings.ts';
import { useIsRecorded, useLab, useLabState, useTranslate } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';
import { Tabs } from '../../controls/Tabs.tsx';
import { showWorkbench, type WorkbenchTab } from './Door.tsx';
import { RecordingCheck } from './ownCode/RecordingCheck.tsx';
import { ProblemTab } from './ProblemTab.tsx';
import { RuleTab } from './RuleTab.tsx';
import { StartTab } from './StartTab.tsx';

const TABS = { problem: ProblemTab, start: StartTab, rule: RuleTab };

/** Takes the place of the sidebar, for setting a run up in full. */
export default function Workbench({ tab }: { tab: WorkbenchTab }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const root = useRef<HTMLElement>(null);
  // An embed with its usual few controls has no door to come back through.
  const canLeave = useLabState(({ page }) => !page.embed || page.controls !== 'auto');
  const notation = useLabState(({ page }) => page.notation);
  // A recording has no start or rule to set, but both are what it is checked for.
  const Tab = useIsRecorded() && tab !== 'problem' ? RecordingCheck : TABS[tab];

  useWaitingFocus(root, '[aria-selected="true"]');

  return (
    <section ref={root} className="sidebar workbench" aria-label={t('Workbench')}>
      <div className="workbench-head" data-screen-only>
        {canLeave && (
          <Button
            appearance="quiet"
            icon="left"
            label={t('Controls')}
            onClick={(event) => showWorkbench(lab, null, event)}
          />
        )}
        <Select
          aria-label={t('Notation')}
          title={t(pageSettings.notation.help)}
          data-appearance="quiet"
          options={pageSettings.notation.type.options!}
          value={notation}
          onChange={(id) => void lab.set({ notation: id as typeof notation })}
        />
      </div>
      <Tabs
        label={t('Workbench')}
        options={pageSettings.workbench.type.options as Option<WorkbenchTab>[]}
        value={tab}
        onChange={(workbench) => void lab.set({ workbench })}
      >
        <Tab />
      </Tabs>
    </section>
  );
}
