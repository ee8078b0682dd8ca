import { median } from 'd3-array';
import { ratios, type Samples } from './rounds.ts';

/** One measured figure, beside what it is held against. */
export interface Figure {
  readonly name: string;
  readonly ours: string;
  readonly baseline?: string;
  readonly target: string;
  /** Null where the baseline is not installed. */
  readonly isMet: boolean | null;
}

export const rounded = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en-US');

export function print({ name, ours, baseline = '', target, isMet }: Figure): void {
  console.log(
    `| ${[name, ours, baseline, target, isMet === null ? 'skipped' : isMet ? 'met' : 'MISSED'].join(' | ')} |`,
  );
  if (isMet === false) process.exitCode = 1;
}

/** The median, and in brackets the lowest and the highest round. */
export function summary(samples: Samples, unit = ''): string {
  const middle = `${rounded(median(samples)!)}${/^\w/.test(unit) ? ' ' : ''}${unit}`;
  if (samples.length === 1) return middle;
  return `${middle} (${rounded(Math.min(...samples))}–${rounded(Math.max(...samples))})`;
}

/** A rate that must be at least `factor` times its baseline's, in the median round. */
export function ratioFigure(
  name: string,
  unit: string,
  ours: Samples,
  rival: string,
  theirs: Samples | null,
  factor: number,
): Figure {
  return {
    name,
    ours: summary(ours, unit),
    baseline: theirs
      ? `${rival}: ${summary(theirs)}; ${summary(ratios(ours, theirs), '×')}`
      : `${rival}: not installed`,
    target: `${rounded(factor)}×`,
    isMet: theirs && median(ratios(ours, theirs))! >= factor,
  };
}

/** A figure whose median must be under `limit`. */
export function limitFigure(
  name: string,
  ours: number | Samples,
  limit: number,
  unit: string,
  baseline?: string,
): Figure {
  const samples = [ours].flat();
  return {
    name,
    ours: summary(samples, unit),
    baseline,
    target: `under ${limit}`,
    isMet: median(samples)! < limit,
  };
}
