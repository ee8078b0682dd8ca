import type { ReactNode } from 'react';
import type { Role } from '../../../../core/settings/declaration.ts';
import type { Message } from '../../../../locales/message.ts';
import { Notation } from '../../../Notation.tsx';

interface Props {
  symbol: string | Message;
  role?: Role;
  value: string;
}

/** A symbol with its value, in its colour. */
export const Equals = ({ symbol, role, value }: Props): ReactNode => (
  <span className="term" data-role={role}>
    <Notation text={symbol} />
    {` = ${value}`}
  </span>
);
