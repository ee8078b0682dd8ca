import { isDiscrete } from '../../../core/problem.ts';
import { type ReactNode } from 'react';
import type { Option } from '../../../core/settings/valueTypes.ts';
import { pageSettings, type PageSettings } from '../../../scene/pageSettings.ts';
import { RunChart } from '../../charts/RunChart.tsx';
import { useLab, useLabState, useProblem, useShows } from '../../context.ts';
import { Tabs } from '../../controls/Tabs.tsx';
import { Boundary } from '../../shell/Boundary.tsx';
import { onDemand } from '../../shell/onDemand.tsx';
import { StabilityPanel } from './StabilityPanel.tsx';

type PanelId = PageSettings['panel'];

const ParallelPanel = onDemand(() => import('./ParallelPanel.tsx'));
const Inspector = onDemand(() => import('./Inspector.tsx'));
const NetworkPanel = onDemand(() => import('./NetworkPanel.tsx'));
const PANELS = {
  stability: <StabilityPanel />,
  inspector: <Inspector />,
  network: <NetworkPanel />,
};

function Charts(): ReactNode {
  const { kind } = useProblem();
  const curves = useLabState((state) => state.readout.curves);
  return (
    <>
      <RunChart
        title={kind === 'multi-objective' ? 'Hypervolume' : 'Best value'}
        help={
          kind === 'multi-objective'
            ? 'The area that the archive dominates, up to a fixed reference point. More is better.'
            : 'The best value that any particle has found so far.'
        }
        curves={curves}
        quantity="best"
        height={96}
      />
      <RunChart
        title="Diversity"
        help={
          kind === 'tour'
            ? 'The share of the particles’ edges that are not in the best tour.'
            : 'The particles’ mean distance from their centre, as a fraction of the box’s diagonal.'
        }
        curves={curves}
        quantity="diversity"
        height={80}
      />
    </>
  );
}

export function Panels(): ReactNode {
  const lab = useLab();
  const shows = useShows();
  const wanted = useLabState((state) => state.page.panel);
  const isWalking = useLabState((state) => state.walk !== null);
  const problem = useProblem();
  const isSlice = useLabState((state) => state.settings.dimensions > 2) && !isDiscrete(problem);
  const tabs = (pageSettings.panel.type.options as Option<PanelId>[]).filter(({ id }) => shows(id));
  const open = tabs.find(({ id }) => id === wanted) ?? tabs.at(0);
  return (
    <section className="panels" aria-label="Charts and explanations">
      {shows('charts') && !(isWalking && open?.id === 'inspector') && (
        <div className="charts">
          <Boundary name="The charts">
            {isSlice && <ParallelPanel />}
            <Charts />
          </Boundary>
        </div>
      )}
      {open && (
        <div className="explanations">
          <Tabs
            label="Explanations"
            options={tabs}
            value={open.id}
            onChange={(panel) => void lab.set({ panel })}
          >
            <Boundary key={open.id} name="This panel">
              {PANELS[open.id]}
            </Boundary>
          </Tabs>
        </div>
      )}
    </section>
  );
}
