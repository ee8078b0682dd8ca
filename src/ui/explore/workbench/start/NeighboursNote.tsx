import type { ReactNode } from 'react';
import { topologyById } from '../../../../catalogue/topologies/list.ts';
import { editOrNotify } from '../../../../lab/edits.ts';
import { useLab, useLabState, useShows, useTranslate } from '../../../context.ts';
import { Button } from '../../../controls/Button.tsx';
import { keepFocusInLab } from '../focus.ts';

/** Exercises nearly always mean one g for all, so any other topology is pointed out. */
export function NeighboursNote(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const topology = useLabState((state) => state.settings.topology);
  if (!useShows()('topology') || topology === 'global') return null;
  return (
    <div className="question">
      <p>
        {t(
          'Each particle takes g from its neighbours only ({topology}). Most exercises use the best of the whole swarm.',
          { topology: topologyById(topology).name },
        )}
      </p>
      <Button
        label={t('Use the whole swarm’s best')}
        onClick={(event) => {
          keepFocusInLab(event);
          editOrNotify(lab, { topology: 'global' });
          lab.restart();
        }}
      />
    </div>
  );
}
