import { useId, type ReactNode } from 'react';
import type { Role } from '../../../core/settings/declaration.ts';
import type { ValueType } from '../../../core/settings/valueTypes.ts';
import { ValueField } from '../../controls/ValueField.tsx';
import { Notation } from '../../Notation.tsx';

interface Props {
  symbol: string;
  role?: Role;
  type: ValueType<number>;
  value: number;
  onChange(value: number): void;
}

/** A number under its symbol alone, so that several fit on a line. */
export function SymbolField({ symbol, role, ...field }: Props): ReactNode {
  const id = useId();
  return (
    <>
      <label className="term" htmlFor={id} data-role={role}>
        <Notation text={symbol} />
      </label>
      <ValueField id={id} isTerse {...field} />
    </>
  );
}
