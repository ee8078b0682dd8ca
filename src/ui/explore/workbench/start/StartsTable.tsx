import { useId, useState, type ClipboardEvent, type ReactNode } from 'react';
import { numberToText } from '../../../../core/settings/numberText.ts';
import type { Role } from '../../../../core/settings/declaration.ts';
import type { StartList } from '../../../../core/settings/startSettings.ts';
import { isCoordinate, type ValueType } from '../../../../core/settings/valueTypes.ts';
import { giveStarts, mapStarts } from '../../../../lab/byHand/editStarts.ts';
import { readPoint, type Starts } from '../../../../lab/byHand/readStarts.ts';
import { resultOf } from '../../../../core/settings/result.ts';
import { coded, type Message } from '../../../../locales/message.ts';
import { particleNumber, symbols } from '../../../../locales/notation.ts';
import { useLab, useShows, useTranslate } from '../../../context.ts';
import { Button } from '../../../controls/Button.tsx';
import { ErrorText } from '../../../controls/ErrorText.tsx';
import { ValueField } from '../../../controls/ValueField.tsx';
import { Notation } from '../../../Notation.tsx';

/** A longer list is better pasted than typed. */
const MAX_ROWS = 50;

const COLUMNS: readonly { key: StartList; symbol: string; role?: Role }[] = [
  { key: 'startPositions', symbol: 'x' },
  { key: 'startVelocities', symbol: 'v', role: 'inertia' },
  { key: 'startBests', symbol: 'p', role: 'own' },
];

const pointType = (dimensions: number): ValueType<readonly number[]> => ({
  kind: 'text',
  requirement: coded(
    'expected-position',
    dimensions === 1
      ? 'It must be one number.'
      : 'It must be {dimensions} numbers, such as 1; 2. The Problem tab sets the dimensions.',
    { dimensions },
  ),
  accepts: (value) => (value as unknown[]).every(isCoordinate),
  parse: (text) => readPoint(text, dimensions),
  // A drawn or dragged number is rounded for show. It keeps all its digits unless it is edited.
  format: (point) =>
    point
      .map((x) => (String(x).length > 10 ? Number(x.toPrecision(3)) : x))
      .map(numberToText)
      .join('; '),
});

interface Props {
  starts: Starts;
  /** Takes text that is too much for one field. */
  onPaste(text: string, column: StartList): void;
}

export function StartsTable({ starts, onPaste }: Props): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const id = useId();
  const shows = useShows();
  const [wantsBests, setWantsBests] = useState(false);
  const [error, setError] = useState<Message>();
  const positions = starts.startPositions;
  const dimensions = positions[0].length;
  const type = pointType(dimensions);
  const atRest = positions[0].map(() => 0);
  const whole = { startVelocities: positions.map(() => atRest), startBests: positions, ...starts };
  const hasBests = wantsBests || starts.startBests !== undefined;
  const columns = COLUMNS.filter(({ key }) => shows(key) && (hasBests || key !== 'startBests'));

  const resize = (next: Starts): void =>
    setError(resultOf(() => giveStarts(lab, next)).error?.description);
  const middle = Array.from(
    lab.run.engine.landscape.lower,
    (lower, d) => (lower + lab.run.engine.landscape.upper[d]) / 2,
  );
  function paste(event: ClipboardEvent, key: StartList): void {
    const text = event.clipboardData.getData('text').trim();
    if (!/[\s,;]/.test(text) || (!text.includes('\n') && type.parse(text))) return;
    event.preventDefault();
    onPaste(text, key);
  }

  return (
    <>
      <table className="table starts" aria-label={t('Starts')}>
        <thead>
          <tr>
            <th scope="col">{t('no.')}</th>
            {columns.map(({ key, symbol, role }) => (
              <th key={key} scope="col" data-role={role}>
                <Notation text={symbol} />
              </th>
            ))}
            <td aria-hidden />
          </tr>
        </thead>
        <tbody>
          {positions.slice(0, MAX_ROWS).map((_, particle) => (
            <tr key={particle}>
              <th scope="row">{t(particleNumber(particle))}</th>
              {columns.map(({ key, symbol }) => (
                <td key={key} onPaste={(event) => paste(event, key)}>
                  <ValueField
                    id={`${id}-${key}-${particle}`}
                    label={t('{quantity} of particle {particle}', {
                      quantity: symbols(symbol),
                      particle,
                    })}
                    type={type}
                    value={whole[key][particle]}
                    isTerse
                    onChange={(point) =>
                      giveStarts(lab, { ...starts, [key]: whole[key].with(particle, point) })
                    }
                  />
                </td>
              ))}
              <td>
                <Button
                  appearance="quiet"
                  icon="close"
                  text="never"
                  label={t('Remove particle {particle}', { particle })}
                  unavailable={positions.length === 1}
                  onClick={() =>
                    resize(mapStarts(starts, (points) => points.toSpliced(particle, 1)))
                  }
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {positions.length > MAX_ROWS && (
        <p className="note">
          {t('These are the first {shown} of {count, number}.', {
            shown: MAX_ROWS,
            count: positions.length,
          })}
        </p>
      )}
      <ErrorText error={error} />
      <div className="row small-buttons">
        <Button
          appearance="quiet"
          icon="plus"
          label={t('Particle')}
          aria-label={t('Add a particle')}
          onClick={() =>
            resize(
              mapStarts(starts, (points, key) => [
                ...points,
                key === 'startVelocities' ? atRest : middle,
              ]),
            )
          }
        />
        {!hasBests && shows('startBests') && (
          <Button
            appearance="quiet"
            icon="plus"
            label={t('Personal bests')}
            onClick={() => setWantsBests(true)}
          />
        )}
      </div>
    </>
  );
}
