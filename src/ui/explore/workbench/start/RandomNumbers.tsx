import { useKeptState } from '../../../useKeptState.ts';
import { useId, type ReactNode } from 'react';
import { real } from '../../../../core/settings/valueTypes.ts';
import { edit, editOrNotify } from '../../../../lab/edits.ts';
import { msg } from '../../../../locales/message.ts';
import { useLab, useLabState, useShows, useTranslate } from '../../../context.ts';
import { LabControl } from '../../../controls/LabControl.tsx';
import { Select } from '../../../controls/Select.tsx';
import { SymbolField } from '../SymbolField.tsx';

const WAYS = [
  { id: 'drawn', name: msg('Drawn') },
  { id: 'pair', name: msg('Given: two') },
  { id: 'list', name: msg('Given: a list') },
];
const FIRST_PAIR = [0.5, 0.5];
const UNIT = real(0, 1);

/** Whether rp and rg are drawn from the seed, or given by an exercise. */
export function RandomNumbers(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const id = useId();
  const numbers = useLabState((state) => state.settings.fixedRandom);
  const [wantsList, setWantsList] = useKeptState('random list', false);
  if (!useShows()('fixedRandom')) return <LabControl id="seed" />;
  const way = !numbers ? 'drawn' : numbers.length === 2 && !wantsList ? 'pair' : 'list';

  function choose(choice: string): void {
    setWantsList(choice === 'list');
    const kept = numbers && (choice === 'list' || numbers.length === 2) ? numbers : FIRST_PAIR;
    editOrNotify(lab, { fixedRandom: choice === 'drawn' ? undefined : kept });
  }

  return (
    <>
      <div className="control heading">
        <label htmlFor={id}>{t('Random numbers')}</label>
        <Select id={id} options={WAYS} value={way} onChange={choose} />
      </div>
      {way === 'pair' && (
        <div className="symbol-fields">
          {(['own', 'social'] as const).map((role, k) => (
            <SymbolField
              key={role}
              role={role}
              symbol={k === 0 ? 'r_p' : 'r_g'}
              type={UNIT}
              value={numbers![k]}
              onChange={(r) => edit(lab, { fixedRandom: numbers!.with(k, r) })}
            />
          ))}
        </div>
      )}
      {way === 'list' && (
        <LabControl
          id="fixedRandom"
          note={t('In the order rp, rg, rp, rg…: for each coordinate of each particle in turn.')}
        />
      )}
      {(way === 'drawn' || !lab.run.record.settings.startPositions) && <LabControl id="seed" />}
    </>
  );
}
