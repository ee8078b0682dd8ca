import { withChanceRestored } from '../../../../lab/starts.ts';
import { sceneOf } from '../../../../scene/scene.ts';
import type { ReactNode } from 'react';
import { own } from '../../../../catalogue/algorithms/own/own.ts';
import { editOrNotify } from '../../../../lab/edits.ts';
import { raceScene } from '../../../../lab/ruleRace.ts';
import {
  chosenControls,
  useAlgorithm,
  useLab,
  useLabState,
  useProblem,
  useTranslate,
} from '../../../context.ts';
import { Button } from '../../../controls/Button.tsx';
import { Fold } from '../../../controls/Fold.tsx';
import { LabControls } from '../../../controls/LabControl.tsx';
import { prominentKeysOf } from '../../sidebar/settingGroups.ts';
import { ConstantSliders } from './ConstantSliders.tsx';
import { RuleNames } from './RuleNames.tsx';
import { RuleText } from './RuleText.tsx';

function Offer(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const { name } = useAlgorithm();
  if (useProblem().kind !== 'continuous') return null;
  return (
    <>
      <p className="note">
        {t(
          '{algorithm} is built in, and cannot be edited. Your own rule starts from the textbook one.',
          {
            algorithm: name,
          },
        )}
      </p>
      <Button
        icon="edit"
        label={t('Write your own rule')}
        onClick={() => editOrNotify(lab, { algorithm: own.id })}
      />
    </>
  );
}

export function RuleEditor(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const algorithm = useAlgorithm();
  const chosen = useLabState(chosenControls);
  const isOwn = algorithm.id === own.id;
  const race = (): void =>
    lab.visit('compare', raceScene(lab, { own: t('Your rule'), standard: t('Standard PSO') }));

  if (chosen && !chosen.includes('rule')) return null;
  if (!isOwn && algorithm.id !== own.takesOverFrom) return <Offer />;
  return (
    <>
      <RuleText />
      <ConstantSliders />
      <LabControls keys={prominentKeysOf(algorithm)} />
      {!chosen && (
        <div className="row">
          <Button label={t('Race it against standard PSO')} onClick={race} />
          <Button
            label={t('Tune it')}
            onClick={() => lab.visit('tune', sceneOf(withChanceRestored(lab)))}
          />
        </div>
      )}
      <Fold title={t('Names that a rule can use')}>
        <RuleNames />
      </Fold>
    </>
  );
}
