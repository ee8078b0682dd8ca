import { useTranslate } from '../context.ts';
import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';

/** Text to take away. Where the clipboard is denied, it is selected for copying by hand. */
export function CopyBox({
  label,
  copyLabel,
  text,
}: {
  label: string;
  copyLabel: string;
  text: string;
}): ReactNode {
  const t = useTranslate();
  const area = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState<{ text: string; message: string } | null>(null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: t('Copied.') });
    } catch {
      area.current?.focus();
      setOutcome({
        text,
        message: t('The browser did not allow that. The text is selected: press Ctrl+C or ⌘C.'),
      });
    }
  }

  return (
    <div className="stack">
      <textarea
        ref={area}
        className="field code"
        aria-label={label}
        readOnly
        rows={3}
        value={text}
        onFocus={(event) => event.target.select()}
      />
      <div className="row">
        <Button appearance="primary" label={copyLabel} onClick={() => void copy()} />
        <output className="note">{outcome?.text === text && outcome.message}</output>
      </div>
    </div>
  );
}
