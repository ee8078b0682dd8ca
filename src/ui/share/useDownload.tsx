import { useTranslate } from '../context.ts';
import { msg } from '../../locales/message.ts';
import { Sentence } from '../Sentence.tsx';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';

/** Longer text than this is offered as a link only. */
const MAX_SHOWN_TEXT_LENGTH = 300_000;

/** Makes a file. It gives null if it was cancelled. */
type Maker = (
  signal: AbortSignal,
  onProgress: (share: number) => void,
) => Promise<Blob | null> | Blob;

type DownloadState =
  | { stage: 'working'; name: string; share?: number }
  | { stage: 'failed'; name: string; reason: string }
  | { stage: 'ready'; name: string; url: string; isImage: boolean; text: string | null };

/** A page cannot tell whether a download was blocked, so what was made is always on show as well. */
function Ready({
  name,
  url,
  isImage,
  text,
}: Extract<DownloadState, { stage: 'ready' }>): ReactNode {
  const link = useRef<HTMLAnchorElement>(null);
  const saved = useRef('');
  useEffect(() => {
    if (saved.current !== url) link.current!.click();
    saved.current = url;
  }, [url]);
  return (
    <>
      <output className="note">
        <Sentence
          message={msg(
            isImage || text
              ? '{file} is ready. If the browser did not save it, copy it from here.'
              : '{file} is ready. If the browser did not save it, open the lab in a tab of its own.',
          )}
          parts={{
            file: (
              <a ref={link} href={url} download={name}>
                {name}
              </a>
            ),
          }}
        />
      </output>
      {isImage && <img src={url} alt={name} />}
      {text && <textarea className="field code" aria-label={name} readOnly rows={8} value={text} />}
    </>
  );
}

/** Gives the function that makes and saves a file, and the display of how that is going. */
export function useDownload(): [download: (name: string, make: Maker) => void, status: ReactNode] {
  const t = useTranslate();
  const [state, setState] = useState<DownloadState | null>(null);
  const job = useRef<AbortController>(null);
  useEffect(() => () => job.current?.abort(), []);

  async function download(name: string, make: Maker): Promise<void> {
    job.current?.abort();
    const { signal } = (job.current = new AbortController());
    setState({ stage: 'working', name });
    try {
      const blob = await make(signal, (share) => setState({ stage: 'working', name, share }));
      const isImage = blob?.type.startsWith('image/') ?? false;
      const text =
        blob && !isImage && blob.size <= MAX_SHOWN_TEXT_LENGTH ? await blob.text() : null;
      if (!blob || signal.aborted) return;
      const url = URL.createObjectURL(blob);
      signal.addEventListener('abort', () => URL.revokeObjectURL(url));
      setState({ stage: 'ready', name, url, isImage, text });
    } catch (error) {
      setState({ stage: 'failed', name, reason: (error as Error).message });
    }
  }

  function cancel(): void {
    job.current?.abort();
    setState(null);
  }

  const status = state && (
    <div className="stack download">
      {state.stage === 'ready' && <Ready {...state} />}
      {state.stage === 'failed' && (
        <p className="error" role="alert">
          {t('{file} could not be made.', { file: state.name })} {state.reason}
        </p>
      )}
      {state.stage === 'working' && (
        <div className="seeking">
          <label>
            {t('Making {file}', { file: state.name })}
            <progress value={state.share} />
          </label>
          <Button label={t('Cancel')} onClick={cancel} />
        </div>
      )}
    </div>
  );
  return [(name, make) => void download(name, make), status];
}
