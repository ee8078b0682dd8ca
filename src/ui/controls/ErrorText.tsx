import type { ReactNode } from 'react';
import type { Message } from '../../locales/message.ts';
import { useTranslate } from '../context.ts';

/** Says why something was refused, also to a screen reader. It shows nothing while there is no error. */
export function ErrorText({ error, id }: { error?: Message | null; id?: string }): ReactNode {
  const t = useTranslate();
  return (
    error && (
      <p className="error" id={id} role="alert">
        {t(error)}
      </p>
    )
  );
}
