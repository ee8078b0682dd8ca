import { VelocityCap } from './VelocityCap.tsx';
import type { ReactNode } from 'react';
import { useAlgorithm, useShows, useTranslate } from '../../context.ts';
import { Fold } from '../../controls/Fold.tsx';
import { LabControls } from '../../controls/LabControl.tsx';
import { RuleEditor } from './rule/RuleEditor.tsx';
import { ruleKeysOf, STOPPING_KEYS } from '../sidebar/settingGroups.ts';

export function RuleTab(): ReactNode {
  const t = useTranslate();
  const shows = useShows();
  const ruleKeys = ruleKeysOf(useAlgorithm());
  return (
    <>
      <RuleEditor />
      <LabControls keys={[...ruleKeys, 'walls']} />
      <VelocityCap />
      {shows(...STOPPING_KEYS) && (
        <Fold title={t('When to stop')} startsOpen>
          <LabControls keys={STOPPING_KEYS} />
        </Fold>
      )}
    </>
  );
}
