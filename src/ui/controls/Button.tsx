import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { Icon, type IconName } from '../Icon.tsx';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  label: string;
  icon?: IconName;
  /** When to show the label beside the icon. It is always the button's name. */
  text?: 'always' | 'roomy' | 'never';
  appearance?: 'primary' | 'quiet';
  /** Unlike `disabled`, this keeps the keyboard's focus where it is. */
  unavailable?: boolean;
}

export function Button({
  label,
  icon,
  text = 'always',
  appearance,
  unavailable,
  onClick,
  ...rest
}: Props): ReactNode {
  return (
    <button
      type="button"
      className="button"
      data-appearance={appearance}
      data-text={text}
      aria-label={text === 'always' ? undefined : label}
      aria-disabled={unavailable || undefined}
      title={text === 'always' ? undefined : label}
      onClick={unavailable ? undefined : onClick}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {text !== 'never' && <span>{label}</span>}
    </button>
  );
}
