import { useTranslate } from '../context.ts';
import { useId, type KeyboardEvent, type ReactNode } from 'react';
import type { Option } from '../../core/settings/valueTypes.ts';

interface Props<Id extends string> {
  label: string;
  options: readonly Option<Id>[];
  value: Id;
  onChange(id: Id): void;
  children: ReactNode;
}

export function Tabs<Id extends string>({
  label,
  options,
  value,
  onChange,
  children,
}: Props<Id>): ReactNode {
  const t = useTranslate();
  const base = useId();
  if (options.length < 2) return children;

  function onKeyDown(event: KeyboardEvent<HTMLElement>, index: number): void {
    const way = { ArrowRight: 1, ArrowLeft: options.length - 1 }[event.key];
    if (!way) return;
    event.preventDefault();
    const next = (index + way) % options.length;
    onChange(options[next].id);
    (event.currentTarget.parentElement!.children[next] as HTMLElement).focus();
  }

  return (
    <>
      <div className="tabs" role="tablist" aria-label={label}>
        {options.map(({ id, name }, index) => (
          <button
            key={id}
            id={`${base}-${id}`}
            type="button"
            role="tab"
            aria-selected={id === value}
            tabIndex={id === value ? 0 : -1}
            onClick={() => onChange(id)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {t(name)}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-labelledby={`${base}-${value}`}>
        {children}
      </div>
    </>
  );
}
