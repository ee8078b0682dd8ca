import type { ReactNode } from 'react';
import { useLabState, useProblem, useShows, useTranslate } from '../../context.ts';
import { Fold } from '../../controls/Fold.tsx';
import { LabControls } from '../../controls/LabControl.tsx';
import FormulaEditor from '../sidebar/FormulaEditor.tsx';
import { ProblemPicker } from '../sidebar/ProblemPicker.tsx';
import { BOX_KEYS, LANDSCAPE_KEYS } from '../sidebar/settingGroups.ts';
import TypesetProblem from '../sidebar/TypesetProblem.tsx';

export function ProblemTab(): ReactNode {
  const t = useTranslate();
  const shows = useShows();
  const isTyped = useLabState((state) => state.settings.formula !== null);
  // The picker has the size of such a problem, and it has no box.
  const hasInstances = useProblem().settings !== undefined;
  return (
    <>
      <ProblemPicker />
      {isTyped && shows('formula') && <FormulaEditor />}
      {!hasInstances && (
        <>
          <TypesetProblem />
          <LabControls keys={BOX_KEYS} />
        </>
      )}
      {shows(...LANDSCAPE_KEYS) && (
        <Fold title={t('Shift, rotate, noise')}>
          <LabControls keys={LANDSCAPE_KEYS} />
        </Fold>
      )}
    </>
  );
}
