import type { ReactNode } from 'react';
import { useAlgorithm, useShows, useTranslate } from '../../context.ts';
import { Fold } from '../../controls/Fold.tsx';
import { LabControls } from '../../controls/LabControl.tsx';
import { LIMIT_KEYS, ruleKeysOf, STOPPING_KEYS } from '../sidebar/settingGroups.ts';
import { RuleEditor } from './rule/RuleEditor.tsx';

export function RuleTab(): ReactNode {
  const t = useTranslate();
  const shows = useShows();
  const ruleKeys = ruleKeysOf(useAlgorithm());
  return (
    <>
      <RuleEditor />
      <LabControls keys={[...ruleKeys, ...LIMIT_KEYS]} />
      {shows(...STOPPING_KEYS) && (
        <Fold title={t('When to stop')} startsOpen>
          <LabControls keys={STOPPING_KEYS} />
        </Fold>
      )}
    </>
  );
}
