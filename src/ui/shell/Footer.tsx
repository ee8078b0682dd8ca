import { type Message, msg } from '../../locales/message.ts';
import type { PageSettings } from '../../scene/pageSettings.ts';
import { useState, type ReactNode } from 'react';
import { writeLink } from '../../scene/link/link.ts';
import { useLab, useLabState, useHost, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';

const BACK_TO: Record<PageSettings['view'], Message> = {
  explore: msg('Back to explore'),
  compare: msg('Back to compare'),
  tune: msg('Back to tune'),
  lessons: msg('Back to lessons'),
};

/** An embed's link to the full lab. It is updated when pointed at or focused, not in every iteration. */
export function Footer(): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const { labAddress } = useHost();
  function currentLink(): string {
    const scene = lab.scene();
    return writeLink({
      ...scene,
      page: {
        ...scene.page,
        embed: false,
        present: false,
        controls: scene.page.view === 'lessons' ? scene.page.controls : 'auto',
      },
    });
  }
  const [link, setLink] = useState(currentLink);
  const update = (): void => setLink(currentLink());
  const cameFrom = useLabState((state) => state.cameFrom);
  return (
    <p className="footer">
      {cameFrom && (
        <Button
          appearance="quiet"
          icon="left"
          label={t(BACK_TO[cameFrom])}
          onClick={() => lab.visit(cameFrom)}
        />
      )}
      {labAddress && (
        <a
          href={`${labAddress}#${link}`}
          target="_blank"
          rel="noopener"
          onPointerEnter={update}
          onPointerDown={update}
          onFocus={update}
        >
          {t('Open in PSO Lab ↗')}
        </a>
      )}
    </p>
  );
}
