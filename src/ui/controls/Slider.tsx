import type { CSSProperties, InputHTMLAttributes, ReactNode } from 'react';
import { clamp } from '../../core/math/vectors.ts';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  min: number;
  max: number;
  value: number;
  onChange(value: number): void;
}

export function Slider({ onChange, ...rest }: Props): ReactNode {
  const { min, max, value } = rest;
  const filled = clamp((value - min) / (max - min || 1), 0, 1);
  return (
    <input
      type="range"
      className="slider"
      style={{ '--filled': filled } as CSSProperties}
      onChange={(event) => onChange(event.target.valueAsNumber)}
      {...rest}
    />
  );
}
