import { keepFocusInLab } from './focus.ts';
import type { ReactNode } from 'react';
import { useLab, useLabState, useShows, useTranslate } from '../../context.ts';
import { Button } from '../../controls/Button.tsx';
import { LabControl } from '../../controls/LabControl.tsx';
import { OwnCode } from './ownCode/OwnCode.tsx';
import { Coefficients } from './start/Coefficients.tsx';
import { NeighboursNote } from './start/NeighboursNote.tsx';
import { RandomNumbers } from './start/RandomNumbers.tsx';
import { StartsEditor } from './start/StartsEditor.tsx';

/** All that an exercise gives, in the order in which it usually does. */
export function StartTab(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const shows = useShows();
  const isTableOpen = useLabState((state) => state.page.panel === 'table');
  const isTyped = useLabState(() => Boolean(lab.run.record.settings.startPositions));
  return (
    <>
      <StartsEditor />
      <RandomNumbers />
      <Coefficients />
      <LabControl id="update" />
      {(isTyped || isTableOpen) && <NeighboursNote />}
      {shows('table') && !isTableOpen && (
        <Button
          icon="table"
          label={t('Work it by hand, in a table')}
          onClick={(event) => {
            keepFocusInLab(event);
            lab.player.pause();
            lab.restart();
            void lab.set({ panel: 'table' });
          }}
        />
      )}
      <OwnCode />
    </>
  );
}
