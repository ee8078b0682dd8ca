import { useKeptState } from '../../../useKeptState.ts';
import { useId, useState, type ReactNode } from 'react';
import { coefficientSettings } from '../../../../catalogue/algorithms/coefficients.ts';
import { real } from '../../../../core/settings/valueTypes.ts';
import { constricted, MIN_PHI_SUM, phisOf } from '../../../../lab/byHand/constriction.ts';
import { edit, editOrNotify } from '../../../../lab/edits.ts';
import { msg } from '../../../../locales/message.ts';
import { formatNumber } from '../../../../render/format.ts';
import { useLab, useLabState, useShows, useTranslate } from '../../../context.ts';
import { ErrorText } from '../../../controls/ErrorText.tsx';
import { Select } from '../../../controls/Select.tsx';
import { SymbolField } from '../SymbolField.tsx';

const KEYS = ['omega', 'phiP', 'phiG'] as const;
const WAYS = [
  { id: 'inertia', name: msg('With inertia') },
  { id: 'constriction', name: msg('Constriction χ') },
];
const USUAL_PHIS = [2.05, 2.05];
const PHI = real(0, 1e6);

function Constriction(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const settings = useLabState((state) => state.settings);
  // On the way from one pair to another, the sum may be too small for a moment.
  const [tooSmall, setTooSmall] = useState<number[] | null>(null);
  const phis =
    tooSmall ?? phisOf(settings)?.map((phi) => Number(phi.toPrecision(12))) ?? USUAL_PHIS;
  function change(next: number[]): void {
    const isValid = next[0] + next[1] > MIN_PHI_SUM;
    setTooSmall(isValid ? null : next);
    if (isValid) edit(lab, constricted(next[0], next[1]));
  }
  const [chi, phiP, phiG] = KEYS.map((key) => formatNumber(settings[key], 5));
  return (
    <>
      <div className="symbol-fields">
        {(['own', 'social'] as const).map((role, k) => (
          <SymbolField
            key={role}
            role={role}
            symbol={`φ_${k + 1}`}
            type={PHI}
            value={phis[k]}
            onChange={(phi) => change(phis.with(k, phi))}
          />
        ))}
      </div>
      {tooSmall ? (
        <ErrorText
          error={msg(
            'φ1 + φ2 must be above 4, or there is no χ. The run keeps its last coefficients.',
          )}
        />
      ) : (
        <output className="note">
          {t('χ = {chi}. That is the same rule as ω = {chi}, φp = {phiP} and φg = {phiG}.', {
            chi,
            phiP,
            phiG,
          })}
        </output>
      )}
    </>
  );
}

/** ω, φp and φg in one line, typed as such or as a constriction. */
export function Coefficients(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const id = useId();
  const shows = useShows();
  const settings = useLabState((state) => state.settings);
  const [wantsConstriction, setWantsConstriction] = useKeptState('constriction', false);
  const keys = KEYS.filter((key) => shows(key));
  if (keys.length === 0) return null;
  const hasAll = keys.length === KEYS.length;
  const isConstriction = hasAll && wantsConstriction && phisOf(settings) !== null;

  function choose(way: string): void {
    setWantsConstriction(way === 'constriction');
    const [phi1, phi2] = (phisOf(settings) ?? USUAL_PHIS).map((phi) => Number(phi.toFixed(3)));
    if (way === 'constriction') editOrNotify(lab, constricted(phi1, phi2));
  }

  return (
    <>
      <div className="control heading">
        <label htmlFor={hasAll ? id : undefined}>{t('Coefficients')}</label>
        {hasAll && (
          <Select
            id={id}
            options={WAYS}
            value={WAYS[Number(isConstriction)].id}
            onChange={choose}
          />
        )}
      </div>
      {isConstriction ? (
        <Constriction />
      ) : (
        <div className="symbol-fields">
          {keys.map((key) => {
            const { symbol, role, type } = coefficientSettings[key];
            return (
              <SymbolField
                key={key}
                {...{ role, type }}
                symbol={symbol!}
                value={settings[key]}
                onChange={(value) => edit(lab, { [key]: value })}
              />
            );
          })}
        </div>
      )}
    </>
  );
}
