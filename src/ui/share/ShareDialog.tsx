import { msg } from '../../locales/message.ts';
import { useEffect, useState, type ReactNode } from 'react';
import { onOff, shortText } from '../../core/settings/valueTypes.ts';
import { fitsInLink } from '../../scene/link/link.ts';
import { pageSettings } from '../../scene/pageSettings.ts';
import type { Scene } from '../../scene/scene.ts';
import { useLab, useLabState, useHost, useTranslate } from '../context.ts';
import { Control } from '../controls/Control.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { Tabs } from '../controls/Tabs.tsx';
import { TextField } from '../controls/TextField.tsx';
import { EmbedTab } from './EmbedTab.tsx';
import { FilesTab } from './FilesTab.tsx';
import { LinkTab } from './LinkTab.tsx';
import { LongRecordingNote } from './LongRecordingNote.tsx';

const TABS = [
  { id: 'link', name: msg('Link') },
  { id: 'embed', name: msg('Embed') },
  { id: 'files', name: msg('Export, save and open') },
] as const;

const ADDRESS = {
  label: msg('Address of the lab'),
  help: msg('Where your students can reach PSO Lab. Change it if you host a copy somewhere else.'),
  type: shortText(500),
  live: true,
};

const isOnlyHere = (address: string): boolean =>
  !/^https?:\/\/(?!localhost\b|127\.|\[::1\])/i.test(address);

export default function ShareDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const [tab, setTab] = useState<(typeof TABS)[number]['id']>('link');
  const [address, setAddress] = useState(useHost().labAddress ?? '');
  const [atMoment, setAtMoment] = useState(true);
  const [autoplay, setAutoplay] = useState(false);
  const title = useLabState((state) => state.page.title);
  const iteration = useLabState((state) => state.readout.iteration);
  const changes = useLabState((state) => state.readout.changes.length);
  // Play stops, so that the link does not change while it is being copied.
  useEffect(() => lab.player.pause(), [lab]);

  const now = lab.scene();
  const scene: Scene = {
    run: atMoment ? now.run : { settings: lab.run.given, changes: [] },
    page: { ...now.page, autoplay, iteration: atMoment ? now.page.iteration : 0 },
  };
  const hasLink = fitsInLink(scene.run.settings);
  const moment = msg(
    changes > 0
      ? 'Open at iteration {iteration, number}, with {changes, plural, one {# live change} other {# live changes}}'
      : 'Open at iteration {iteration, number}',
    { iteration, changes },
  );
  const momentHelp = msg('Otherwise it opens at the start, with the settings as they now stand.');

  const choices = (
    <>
      <TextField
        declared={pageSettings.title}
        maxLength={200}
        value={title}
        onChange={(text) => void lab.set({ title: text })}
      />
      {(iteration > 0 || changes > 0) && (
        <Control
          declared={{ label: moment, help: momentHelp, type: onOff, live: true }}
          value={atMoment}
          onChange={(isOn) => setAtMoment(isOn === true)}
        />
      )}
      <Control
        declared={{ ...pageSettings.autoplay, label: msg('Start playing by itself') }}
        value={autoplay}
        onChange={(isOn) => setAutoplay(isOn === true)}
      />
    </>
  );
  const addressField = (
    <TextField
      declared={ADDRESS}
      maxLength={500}
      value={address}
      onChange={setAddress}
      note={
        isOnlyHere(address)
          ? t(
              'This address works on this computer only. For a class, host the lab or hand out the offline file.',
            )
          : undefined
      }
    />
  );
  return (
    <Dialog title={t('Share')} isWide onClose={onClose}>
      <Tabs label={t('Ways to share')} options={TABS} value={tab} onChange={(id) => setTab(id)}>
        {tab !== 'files' && !hasLink && <LongRecordingNote scene={() => scene} />}
        {tab === 'link' && hasLink && (
          <LinkTab {...{ scene, address }}>
            {choices}
            {addressField}
          </LinkTab>
        )}
        {tab === 'embed' && hasLink && (
          <EmbedTab {...{ scene, address, addressField }} onPresent={onClose}>
            {choices}
          </EmbedTab>
        )}
        {tab === 'files' && (
          <FilesTab scene={scene} onOpened={onClose}>
            {choices}
          </FilesTab>
        )}
      </Tabs>
    </Dialog>
  );
}
