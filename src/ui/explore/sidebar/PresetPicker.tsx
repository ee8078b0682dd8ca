import { msg } from '../../../locales/message.ts';
import { useId, type ReactNode } from 'react';
import { presets } from '../../../catalogue/algorithms/presets.ts';
import { editOrNotify, matchesPreset } from '../../../lab/edits.ts';
import { useLab, useLabState, useTranslate } from '../../context.ts';
import { Help } from '../../controls/Help.tsx';
import { Select } from '../../controls/Select.tsx';

const CUSTOM = { id: 'custom', name: msg('Custom') };

export function PresetPicker(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const id = useId();
  const current = useLabState(({ settings }) =>
    presets.find((one) => matchesPreset(settings, one)),
  );

  function choose(choice: string): void {
    editOrNotify(lab, presets.find((preset) => preset.id === choice)!.settings);
    // From the start, since a swarm that has settled would show little of any preset.
    lab.restart();
  }

  return (
    <div className="control" data-kind="choice">
      <label htmlFor={id}>{t('Preset')}</label>
      <Help id={`${id}-help`} about={t('Preset')}>
        {t(
          'Well-known choices of ω, φp and φg. Choosing one restarts the swarm from the same positions.',
        )}
      </Help>
      <Select
        id={id}
        aria-describedby={`${id}-help`}
        options={current ? presets : [CUSTOM, ...presets]}
        value={(current ?? CUSTOM).id}
        onChange={choose}
      />
      {/* Always one line, so that the sliders below do not move while they are dragged. */}
      <p className="note one-line">
        {current ? t(current.summary) : t('Your own mix of the three influences.')}
      </p>
    </div>
  );
}
