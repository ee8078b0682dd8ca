import { useTranslate } from '../context.ts';
import { useId, type ChangeEvent, type ReactNode } from 'react';
import type { Declaration } from '../../core/settings/declaration.ts';
import { Help } from './Help.tsx';

interface Props {
  declared: Pick<Declaration, 'label' | 'help'>;
  maxLength: number;
  /** More than one makes it a text area. */
  rows?: number;
  value: string;
  note?: string;
  onChange(text: string): void;
}

/** Free text, which applies as it is typed. */
export function TextField({
  declared: { label, help },
  maxLength,
  rows = 1,
  value,
  note,
  onChange,
}: Props): ReactNode {
  const t = useTranslate();
  const id = useId();
  const field = {
    id,
    value,
    className: 'field',
    maxLength: maxLength,
    'aria-describedby': `${id}-help`,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
      onChange(event.target.value),
  };
  return (
    <div className="control">
      <label htmlFor={id}>{t(label)}</label>
      <Help id={`${id}-help`} about={t(label)}>
        {t(help)}
      </Help>
      {rows > 1 ? (
        <textarea {...field} rows={rows} />
      ) : (
        <input {...field} type="text" data-kind="text" />
      )}
      {note && <p className="note">{note}</p>}
    </div>
  );
}
