import { useState, type ClipboardEvent, type ReactNode } from 'react';
import { openOwnRun } from '../../../../lab/openFile.ts';
import type { Message } from '../../../../locales/message.ts';
import { useLab, useTranslate } from '../../../context.ts';
import { Button } from '../../../controls/Button.tsx';
import { Dialog } from '../../../controls/Dialog.tsx';
import { ErrorText } from '../../../controls/ErrorText.tsx';

/** A browser takes seconds to lay out a field with megabytes in it, so more than this is opened at once. */
const MAX_SHOWN_LENGTH = 200_000;
const SAMPLE = 'iteration,particle,x,y,f\n0,0,1.5,-2.0,6.25\n0,1,-3.0,0.5,9.25';

export function PasteDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslate();
  const lab = useLab();
  const [text, setText] = useState('');
  const [error, setError] = useState<Message | null>(null);

  async function open(table: string): Promise<void> {
    const reason = await openOwnRun(lab, table);
    if (reason) setError(reason);
    else onClose();
  }

  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text');
    if (pasted.length <= MAX_SHOWN_LENGTH) return;
    event.preventDefault();
    void open(pasted);
  }

  return (
    <Dialog title={t('Paste a run of your own code')} onClose={onClose}>
      <div className="stack">
        <p className="note">
          {t(
            'One row for each particle in each iteration: iteration, particle, coordinates, and f.',
          )}
        </p>
        <textarea
          className="field code"
          aria-label={t('The table')}
          rows={12}
          spellCheck={false}
          placeholder={SAMPLE}
          value={text}
          onChange={(event) => setText(event.target.value)}
          onPaste={onPaste}
        />
        <ErrorText error={error} />
        <div className="row">
          <Button
            appearance="primary"
            label={t('Play and check')}
            onClick={() => void open(text)}
          />
        </div>
      </div>
    </Dialog>
  );
}
