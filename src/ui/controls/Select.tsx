import { useTranslate } from '../context.ts';
import type { ReactNode, SelectHTMLAttributes } from 'react';
import type { Option } from '../../core/settings/valueTypes.ts';

interface Props extends Omit<SelectHTMLAttributes<HTMLSelectElement>, 'onChange'> {
  options: readonly Option[];
  value: string;
  onChange(id: string): void;
}

/** Options that name a group are listed under it, in the order in which the groups first appear. */
export function Select({ options, onChange, ...rest }: Props): ReactNode {
  const t = useTranslate();
  const optionsIn = (name: string | undefined): ReactNode =>
    options
      .filter(({ group }) => (group && t(group)) === name)
      .map(({ id, name: text }) => (
        <option key={id} value={id}>
          {t(text)}
        </option>
      ));
  const groups = new Set(options.flatMap(({ group }) => (group ? t(group) : [])));
  return (
    <span className="select">
      <select
        onChange={({ target }) => target.value !== rest.value && onChange(target.value)}
        {...rest}
      >
        {optionsIn(undefined)}
        {[...groups].map((name) => (
          <optgroup key={name} label={name}>
            {optionsIn(name)}
          </optgroup>
        ))}
      </select>
    </span>
  );
}
