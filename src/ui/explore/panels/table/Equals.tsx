import type { ReactNode } from 'react';
import type { Declaration, Role } from '../../../../core/settings/declaration.ts';
import type { Message } from '../../../../locales/message.ts';
import { formatNumber } from '../../../../render/format.ts';
import { engineSettings, type SettingKey } from '../../../../scene/settings/all.ts';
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

/** The same for a setting, if its value is a number. */
export function SettingEquals({ id, value }: { id: SettingKey; value: unknown }): ReactNode {
  const { symbol, label, role } = engineSettings[id] as Declaration;
  if (typeof value !== 'number') return null;
  return <Equals role={role} symbol={symbol ?? label} value={formatNumber(value, 6)} />;
}
