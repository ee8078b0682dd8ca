import type { ReactNode } from 'react';
import { engineSettings, type SettingKey } from '../../scene/settings/all.ts';
import { useHasFewControls, useLabState, useShows, useTranslate } from '../context.ts';
import { Boundary } from '../shell/Boundary.tsx';
import { onDemandWithExtras } from '../shell/onDemand.tsx';
import { Panels } from './panels/Panels.tsx';
import { Sidebar } from './sidebar/Sidebar.tsx';
import { Stage } from './Stage.tsx';
import { StatusLine } from './StatusLine.tsx';
import { HasWorkbench } from './workbench/Door.tsx';

const Workbench = onDemandWithExtras(() => import('./workbench/Workbench.tsx'));

const SETTING_KEYS = Object.keys(engineSettings) as SettingKey[];

export function ExploreView(): ReactNode {
  const t = useTranslate();
  const shows = useShows();
  const hasSidebar = shows(...SETTING_KEYS, 'presets', 'layers');
  const workbench = useLabState((state) => state.page.workbench);
  const isFew = useHasFewControls();
  const hasPanels = shows('charts', 'stability', 'inspector', 'table', 'network');
  const hasTable = useLabState((state) => state.page.panel === 'table') && shows('table');
  return (
    <HasWorkbench.Provider value>
      <div
        className="explore"
        data-sidebar={hasSidebar}
        data-panels={hasPanels}
        data-few={isFew}
        data-table={hasTable}
      >
        <Stage />
        {shows('status') && <StatusLine />}
        {hasSidebar && (
          <Boundary key={String(!workbench)} failureText={t('The settings could not be shown.')}>
            {workbench ? <Workbench tab={workbench} /> : <Sidebar />}
          </Boundary>
        )}
        {hasPanels && <Panels />}
      </div>
    </HasWorkbench.Provider>
  );
}
