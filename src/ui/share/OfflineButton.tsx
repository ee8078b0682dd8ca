import type { ReactNode } from 'react';
import { offlineHtml } from '../../export/html.ts';
import { writeLink } from '../../scene/link/link.ts';
import type { Scene } from '../../scene/scene.ts';
import { useHost } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { useDownload } from './useDownload.tsx';

export async function offlineFile(ownScript: () => Promise<string>, scene: Scene): Promise<Blob> {
  return new Blob([offlineHtml(await ownScript(), writeLink(scene), scene.page.title)], {
    type: 'text/html',
  });
}

export function OfflineButton({ scene, label }: { scene: Scene; label: string }): ReactNode {
  const { ownScript } = useHost();
  const [download, status] = useDownload();
  if (!ownScript) return null;
  return (
    <>
      <div className="row">
        <Button
          label={label}
          onClick={() => download('pso-lab.html', () => offlineFile(ownScript, scene))}
        />
      </div>
      {status}
    </>
  );
}
