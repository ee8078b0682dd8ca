import type { CSSProperties, ReactNode } from 'react';
import type { Role } from '../../core/settings/declaration.ts';
import { useRole, useTranslate } from '../context.ts';
import { Notation } from '../Notation.tsx';

function Piece({ text }: { text: string }): ReactNode {
  const [, role, inner = text] = /^\{(\w+) (.*)\}$/.exec(text) ?? [];
  return (
    <span className="term" {...useRole(role as Role | undefined)}>
      <Notation text={inner} />
    </span>
  );
}

/** An algorithm's equation, with each `{role text}` in its colour. */
export function Equation({ text }: { text: string }): ReactNode {
  const t = useTranslate();
  const spoken = text.replace(/\{\w+ |[}_]/g, ' ').replaceAll('←', t('becomes'));
  return (
    <p
      className="equation"
      style={{ '--letters': spoken.replace(/ +/g, ' ').length - 10 } as CSSProperties}
      role="math"
      aria-label={spoken}
    >
      {text.split(/(\{[^}]*\})/).map((piece, k) => (
        <Piece key={k} text={piece} />
      ))}
    </p>
  );
}
