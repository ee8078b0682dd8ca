import { ErrorText } from '../controls/ErrorText.tsx';
import { msg, type Message } from '../../locales/message.ts';
import { useState, type ReactNode } from 'react';
import { paintFigure, svgOf, type Figure } from '../../render/figure/figure.ts';
import type { Exportable, Cell } from '../../lab/exportable.ts';
import { writeCsv } from '../../export/csv.ts';
import { openFile } from '../../lab/openFile.ts';
import { runExports } from '../../export/runExports.ts';
import { writeRunFile } from '../../scene/files/runFile.ts';
import { fitsInLink } from '../../scene/link/link.ts';
import type { Scene } from '../../scene/scene.ts';
import { runTask } from '../../experiments/task.ts';
import { useLab, useLabState, useTheme, useHost, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { FileButton } from '../controls/FileButton.tsx';
import { offlineFile } from './OfflineButton.tsx';
import { useDownload } from './useDownload.tsx';

const FIGURE_SCALE = 1.3;
const PNG_DENSITY = 2;

const pngOf = (figure: Figure): Promise<Blob | null> =>
  new Promise((resolve) => paintFigure(figure, PNG_DENSITY).toBlob(resolve));

const csvOf = (rows: Cell[][] | null): Blob | null =>
  rows && new Blob([writeCsv(rows)], { type: 'text/csv' });

const RUN_FILE = {
  id: 'run',
  name: msg('Run'),
  about: msg('The settings and live changes, to open again.'),
};
const OFFLINE_FILE = {
  id: 'offline',
  name: msg('Offline'),
  about: msg('The whole lab and this scene in one file, which needs no network.'),
};

function Offer({
  name,
  about,
  children,
}: {
  name: Message;
  about: Message;
  children: ReactNode;
}): ReactNode {
  const t = useTranslate();
  return (
    <li>
      <p>
        <b>{t(name)}</b> <span className="note">{t(about)}</span>
      </p>
      {children}
    </li>
  );
}

export function FilesTab({
  scene,
  onOpened,
  children,
}: {
  scene: Scene;
  onOpened(): void;
  children: ReactNode;
}): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const theme = useTheme();
  const { ownScript } = useHost();
  const exportables = useLabState((state) => state.exportables) ?? runExports(lab);
  const [download, status] = useDownload();
  const [error, setError] = useState<Message | null>(null);
  const large = { ...theme, scale: FIGURE_SCALE };

  function button(
    { id, name }: Pick<Exportable, 'id' | 'name'>,
    ending: string,
    make: Parameters<typeof download>[1],
  ): ReactNode {
    const file = `pso-lab-${id}.${ending}`;
    return (
      <Button
        label={ending.toUpperCase()}
        aria-label={t('{content} as {format}', { content: name, format: ending.toUpperCase() })}
        onClick={() => download(file, make)}
      />
    );
  }

  function buttonsFor(item: Exportable): ReactNode {
    if ('animation' in item)
      return button(item, 'gif', (...how) =>
        runTask(item.animation({ ...theme, scale: 1 }), ...how),
      );
    if ('table' in item) {
      return button(item, 'csv', async (...how) => {
        const table = item.table();
        return csvOf(Array.isArray(table) ? table : await runTask(table, ...how));
      });
    }
    return (
      <>
        {button(item, 'png', () => pngOf(item.figure(large)))}
        {button(
          item,
          'svg',
          () => new Blob([svgOf(item.figure(large))], { type: 'image/svg+xml' }),
        )}
      </>
    );
  }

  async function open(file: File): Promise<void> {
    const reason = await openFile(lab, file);
    if (reason) setError(reason);
    else onOpened();
  }

  return (
    <div className="share">
      <div className="stack">
        <ul className="offers">
          {exportables.map((item) => (
            <Offer key={item.id} {...item}>
              {buttonsFor(item)}
            </Offer>
          ))}
          <Offer {...RUN_FILE}>
            {button(
              RUN_FILE,
              'json',
              () => new Blob([writeRunFile(scene)], { type: 'application/json' }),
            )}
          </Offer>
          {ownScript && fitsInLink(scene.run.settings) && (
            <Offer {...OFFLINE_FILE}>
              {button(OFFLINE_FILE, 'html', () => offlineFile(ownScript, scene))}
            </Offer>
          )}
          <Offer
            name={msg('Open')}
            about={msg('A saved run or lesson, up to 5 MB. You can also drop it on the lab.')}
          >
            <FileButton
              label={t('Open a file…')}
              accept=".json,.csv,.tsv,.txt,.tsp"
              onFile={(file) => void open(file)}
            />
          </Offer>
        </ul>
        <ErrorText error={error} />
      </div>
      <div className="stack">
        {children}
        {status}
      </div>
    </div>
  );
}
