import { useId, useState, type ReactNode } from 'react';
import { edit, editOrNotify } from '../../../lab/edits.ts';
import { msg } from '../../../locales/message.ts';
import { engineSettings } from '../../../scene/settings/all.ts';
import { useLab, useLabState, useShows, useTranslate } from '../../context.ts';
import { Help } from '../../controls/Help.tsx';
import { LabControl } from '../../controls/LabControl.tsx';
import { Select } from '../../controls/Select.tsx';
import { ValueField } from '../../controls/ValueField.tsx';

const UNITS = [
  { id: 'vmaxLength', name: msg('as a length') },
  { id: 'vmax', name: msg('× the box’s width') },
];

/** One field for the two settings that give the cap, with the unit beside it. */
export function VelocityCap(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const id = useId();
  const settings = useLabState((state) => state.settings);
  const [unitWhileOff, setUnit] = useState<'vmax' | 'vmaxLength'>('vmaxLength');
  if (!useShows()('vmaxLength')) return <LabControl id="vmax" />;
  const key =
    settings.vmaxLength !== null ? 'vmaxLength' : settings.vmax !== null ? 'vmax' : unitWhileOff;
  const capOf = (unit: string, value: number | null): object => ({
    vmax: null,
    vmaxLength: null,
    [unit]: value,
  });
  const { help, type } = engineSettings[key];
  return (
    <div className="control cap">
      <label htmlFor={id}>{t('Velocity cap, Vmax')}</label>
      <Help id={`${id}-help`} about={t('Velocity cap')}>
        {t(help)}
      </Help>
      <span className="row">
        <ValueField
          id={id}
          describedBy={`${id}-help`}
          type={type}
          value={settings[key]}
          onChange={(value) => edit(lab, capOf(key, value))}
        />
        <Select
          aria-label={t('Unit of the velocity cap')}
          options={UNITS}
          value={key}
          onChange={(unit) => {
            setUnit(unit as typeof key);
            editOrNotify(lab, capOf(unit, settings[key]));
          }}
        />
      </span>
    </div>
  );
}
