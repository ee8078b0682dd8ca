import { useTranslate } from '../context.ts';
import type { ReactNode } from 'react';
import { CONTROLS, PARTS, type ControlId } from '../../scene/controls.ts';
import { Fold } from '../controls/Fold.tsx';

const MAIN_SETTINGS: readonly ControlId[] = [
  'problem',
  'algorithm',
  'omega',
  'phiP',
  'phiG',
  'topology',
  'particles',
  'seed',
];

interface Props {
  unused: readonly string[];
  ticked: readonly ControlId[];
  onChange(ticked: ControlId[]): void;
}

/** The tick-list of what students get. Settings of no use to this run are left off it. */
export function ControlTicks({ unused, ticked, onChange }: Props): ReactNode {
  const t = useTranslate();
  const offered = CONTROLS.filter(({ id }) => !unused.includes(id));
  const isPart = (id: ControlId): boolean => PARTS.some((part) => part.id === id);
  const toggle = (toggled: ControlId, isOn: boolean): void =>
    onChange(
      CONTROLS.map(({ id }) => id).filter((id) => (id === toggled ? isOn : ticked.includes(id))),
    );

  const ticks = (legend: string, belongs: (id: ControlId) => boolean): ReactNode => (
    <fieldset className="ticks">
      <legend>{legend}</legend>
      {offered
        .filter(({ id }) => belongs(id))
        .map(({ id, name }) => (
          <label key={id}>
            <input
              type="checkbox"
              checked={ticked.includes(id)}
              onChange={(event) => toggle(id, event.target.checked)}
            />
            {t(name)}
          </label>
        ))}
    </fieldset>
  );
  return (
    <>
      {ticks(t('Students can change'), (id) => MAIN_SETTINGS.includes(id))}
      {ticks(t('Buttons and panels'), isPart)}
      <Fold title={t('More settings')}>
        {ticks(t('Students can also change'), (id) => !isPart(id) && !MAIN_SETTINGS.includes(id))}
      </Fold>
    </>
  );
}
