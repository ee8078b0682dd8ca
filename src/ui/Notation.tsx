import { Fragment, type ReactNode } from 'react';
import type { Message } from '../locales/message.ts';
import { useTranslate } from './context.ts';

/** Short mathematics, in which an underscore starts a one-letter subscript: `φ_p r_p`. */
export function Notation({ text }: { text: string | Message }): ReactNode {
  const t = useTranslate();
  return (
    <span className="math">
      {(typeof text === 'string' ? text : t(text))
        .split(/_(.)/)
        .map((part, k) =>
          k % 2 === 1 ? <sub key={k}>{part}</sub> : <Fragment key={k}>{part}</Fragment>,
        )}
    </span>
  );
}
