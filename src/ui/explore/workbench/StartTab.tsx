import type { ReactNode } from 'react';
import { LabControls } from '../../controls/LabControl.tsx';
import { START_KEYS } from '../sidebar/settingGroups.ts';

export function StartTab(): ReactNode {
  return (
    <>
      <LabControls keys={START_KEYS} />
    </>
  );
}
