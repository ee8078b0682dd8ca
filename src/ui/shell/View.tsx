import { useTranslate } from '../context.ts';
import { type ReactNode } from 'react';
import type { PageSettings } from '../../scene/pageSettings.ts';
import { ExploreView } from '../explore/ExploreView.tsx';
import { Boundary } from './Boundary.tsx';
import { onDemandWithExtras } from './onDemand.tsx';

const VIEWS = {
  explore: ExploreView,
  compare: onDemandWithExtras(() => import('../compare/CompareView.tsx')),
  tune: onDemandWithExtras(() => import('../tune/TuneView.tsx')),
};

export type WorkView = Exclude<PageSettings['view'], 'lessons'>;

/** One of the three views of the lab itself. All but Explore are fetched when first opened. */
export function View({ id }: { id: WorkView }): ReactNode {
  const t = useTranslate();
  const Shown = VIEWS[id];
  return (
    <Boundary key={id} failureText={t('This view could not be shown.')}>
      <Shown />
    </Boundary>
  );
}
