import type { ReactNode } from 'react';
import { useLabState, useShows } from '../../context.ts';
import { LabControls } from '../../controls/LabControl.tsx';
import { useHasDoors } from '../workbench/Door.tsx';
import { FormulaEditor } from './FormulaEditor.tsx';
import { BOX_KEYS } from './settingGroups.ts';
import { TypesetProblem } from './TypesetProblem.tsx';

/** A typed problem, with its editor and its box unless those lie behind a door. */
export default function TypedProblem(): ReactNode {
  const showsFormula = useShows()('formula');
  const isInWorkbench = useLabState(({ page }) => page.workbench === 'problem');
  const isEditable = !useHasDoors() || isInWorkbench;
  return (
    <>
      {isEditable && showsFormula && <FormulaEditor />}
      {showsFormula && <TypesetProblem />}
      {isEditable && <LabControls keys={BOX_KEYS} />}
    </>
  );
}
