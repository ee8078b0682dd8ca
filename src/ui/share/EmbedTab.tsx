import { msg } from '../../locales/message.ts';
import { useEffect, useMemo, useState, type MouseEvent, type ReactNode } from 'react';
import type { Option } from '../../core/settings/valueTypes.ts';
import { CONTROLS, FEW_CONTROLS, type ControlId } from '../../scene/controls.ts';
import { asEmbed, elementCode, frameCode } from '../../export/embedCode.ts';
import { EmbeddedLab } from '../../lab/EmbeddedLab.ts';
import { writeLink } from '../../scene/link/link.ts';
import type { PageSettings } from '../../scene/pageSettings.ts';
import type { Scene } from '../../scene/scene.ts';
import { useLab, useLabState, useHost, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { Select } from '../controls/Select.tsx';
import { ShadowLab } from '../ShadowLab.tsx';
import { startPresenting } from '../shell/usePresenting.ts';
import { ControlTicks } from './ControlTicks.tsx';
import { CopyBox } from './CopyBox.tsx';
import { OfflineButton } from './OfflineButton.tsx';

const FORMS = [
  { id: 'frame', name: msg('As a frame: works almost anywhere') },
  { id: 'element', name: msg('As an element: where scripts are allowed') },
];

const themesFor = (form: string): Option[] => [
  { id: 'light', name: msg('Light, for a light page') },
  { id: 'dark', name: msg('Dark, for a dark page') },
  { id: 'auto', name: msg(form === 'frame' ? 'As the reader’s system' : 'As the page round it') },
];

interface Props {
  scene: Scene;
  address: string;
  addressField: ReactNode;
  onPresent(): void;
  children: ReactNode;
}

function ticksOf({ page: { controls = 'auto' } }: Scene): readonly ControlId[] {
  if (controls === 'all') return CONTROLS.map(({ id }) => id);
  return controls === 'auto' ? FEW_CONTROLS : controls;
}

export function EmbedTab({
  scene: whole,
  address,
  addressField,
  onPresent,
  children,
}: Props): ReactNode {
  const t = useTranslate();
  const [controls, setControls] = useState(whole.page.controls);
  const { Lessons } = useHost();
  const isExploring = useLabState((state) => state.page.view === 'explore');
  const unused = [
    ...useLabState((state) => state.unused),
    ...(isExploring ? ['swarms', 'experiment', 'tuner'] : []),
  ];
  const lab = useLab();
  const [form, setForm] = useState('frame');
  const [height, setHeight] = useState(560);
  // A frame cannot see the page round it, and most course pages are light on any system.
  const [theme, setTheme] = useState<PageSettings['theme']>(
    whole.page.theme === 'dark' ? 'dark' : 'light',
  );
  const scene = asEmbed({ ...whole, page: { ...whole.page, controls, theme, workbench: null } });
  const link = writeLink(scene);
  const [preview] = useState(() => new EmbeddedLab({ scene, errors: [] }));
  const hostContext = useMemo(
    () => ({
      ownsPage: false,
      Lessons,
      translate: t,
      labAddress: /^(https?|file):/i.test(address) ? address : null,
      onHeight: setHeight,
    }),
    [address, Lessons, t],
  );
  // oxlint-disable-next-line react/exhaustive-deps -- the link stands for the scene
  useEffect(() => preview.update({ scene, errors: [] }), [preview, link]);

  function present({ currentTarget }: MouseEvent): void {
    onPresent();
    void lab.set({ controls });
    startPresenting(lab, currentTarget);
  }

  return (
    <div className="share embed">
      <div className="stack">
        {children}
        <ControlTicks unused={unused} ticked={ticksOf(scene)} onChange={setControls} />
        <Button label={t('Present with these controls')} onClick={present} />
      </div>
      <div className="stack">
        <section className="preview" aria-label={t('Preview')}>
          <ShadowLab embedded={preview} hostContext={hostContext} />
        </section>
        <Select
          aria-label={t('Kind of embed code')}
          options={FORMS}
          value={form}
          onChange={setForm}
        />
        <Select
          aria-label={t('Theme of the embed')}
          options={themesFor(form)}
          value={theme}
          onChange={(id) => setTheme(id as typeof theme)}
        />
        <CopyBox
          label={t('Embed code')}
          copyLabel={t('Copy embed code')}
          text={
            form === 'frame'
              ? frameCode(address, scene, Math.max(height, 560))
              : elementCode(address, scene)
          }
        />
        {addressField}
        <OfflineButton scene={scene} label={t('Save this embed as an offline file')} />
      </div>
    </div>
  );
}
