import { useState } from 'react';
import type { Lab } from '../lab/Lab.ts';
import { useLab } from './context.ts';

const keptIn = new WeakMap<Lab, Map<string, unknown>>();

/** As `useState`, but the value is still there when the component comes back, as after a change of tab. */
export function useKeptState<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const lab = useLab();
  if (!keptIn.has(lab)) keptIn.set(lab, new Map());
  const kept = keptIn.get(lab)!;
  const [value, setValue] = useState(kept.has(name) ? (kept.get(name) as Value) : initial);
  function keep(next: Value): void {
    kept.set(name, next);
    setValue(next);
  }
  return [value, keep];
}
