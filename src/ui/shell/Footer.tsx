import { useState, type ReactNode } from 'react';
import { writeLink } from '../../scene/link/link.ts';
import { useLab, useLabState, useHost } from '../context.ts';
import { Button } from '../controls/Button.tsx';

/** An embed's way to the full lab. The link is brought up to date as it is reached for. */
export function Footer(): ReactNode {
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
          label={`Back to ${cameFrom}`}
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
          Open in PSO Lab ↗
        </a>
      )}
    </p>
  );
}
