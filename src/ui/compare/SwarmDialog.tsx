import { resultOf } from '../../core/settings/result.ts';
import { msg } from '../../locales/message.ts';
import { useState, type ReactNode } from 'react';
import { settingsWith, variantBetween } from '../../scene/variants.ts';
import { MAX_LABEL_LENGTH, VARIABLE_KEYS, type Variant } from '../../scene/variantsType.ts';
import { checkScene } from '../../scene/checkScene.ts';
import { Lab } from '../../lab/Lab.ts';
import { LabContext, useLab, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { TextField } from '../controls/TextField.tsx';
import { Sidebar } from '../explore/sidebar/Sidebar.tsx';
import { Notices } from '../shell/Notices.tsx';

const LABEL = {
  label: msg('Name'),
  help: msg('Left empty, the swarm is named by what sets it apart.'),
};

interface Props {
  variant: Variant;
  onChange(variant: Variant): void;
  onClose(): void;
}

/** Explore's own controls, on a scratch copy of one swarm. Closing it applies them. */
export function SwarmDialog({ variant, onChange, onClose }: Props): ReactNode {
  const t = useTranslate();
  const shared = useLab().run.given;
  const [label, setLabel] = useState(variant.label ?? '');
  const [scratch] = useState(() => {
    const { value: settings = shared } = resultOf(() => settingsWith(shared, variant));
    return new Lab(
      checkScene(
        {
          ...settings,
          controls: [...VARIABLE_KEYS, 'presets'],
        },
        [],
      ),
    );
  });

  function finish(): void {
    // A setting that the swarm had of its own is kept, even where it now happens to equal a default.
    const kept = Object.keys(variant)
      .filter((key) => key in scratch.run.given)
      .map((key) => [key, scratch.run.given[key as 'omega']]);
    onChange({
      ...Object.fromEntries(kept),
      ...variantBetween(shared, scratch.run.given),
      ...(label.trim() && { label }),
    });
    onClose();
  }

  return (
    <Dialog title={t('Change this swarm')} onClose={finish}>
      <div className="stack">
        <LabContext.Provider value={scratch}>
          <Notices />
          <Sidebar />
        </LabContext.Provider>
        <TextField
          declared={LABEL}
          maxLength={MAX_LABEL_LENGTH}
          value={label}
          onChange={setLabel}
        />
        <Button
          appearance="primary"
          label={t('Done')}
          onClick={(event) => event.currentTarget.closest('dialog')!.close()}
        />
      </div>
    </Dialog>
  );
}
