import { deviation, mean } from 'd3-array';
import type { Row } from './section.ts';

const MAX_STANDARD_ERRORS = 3;
/** One wild run inflates the standard error enough to excuse anything, so means are held to this too. */
const MAX_DECADES = 2;
/** Papers print smaller errors than this as 0. */
const PRINTED_AS_ZERO = 1e-8;

export function meansAgree(errors: readonly number[], { published }: Row): boolean {
  if (published.mean === undefined) return true;
  const [ours, spread] = [mean(errors)!, deviation(errors) ?? 0];
  if (published.mean === 0) return ours < PRINTED_AS_ZERO;
  const theirs = published.sd ?? spread;
  const standardError = Math.sqrt(spread ** 2 / errors.length + theirs ** 2 / published.runs);
  return (
    Math.abs(ours - published.mean) <= MAX_STANDARD_ERRORS * standardError &&
    Math.abs(Math.log10(ours / published.mean)) <= MAX_DECADES
  );
}

export const successRate = (errors: readonly number[], row: Row): number =>
  errors.filter((error) => error <= row.success!).length / errors.length;

export function ratesAgree(errors: readonly number[], row: Row): boolean {
  const { successRate: theirs, runs } = row.published;
  if (theirs === undefined) return true;
  const ours = successRate(errors, row);
  const pooled = (ours * errors.length + theirs * runs) / (errors.length + runs);
  const standardError = Math.sqrt(pooled * (1 - pooled) * (1 / errors.length + 1 / runs));
  return Math.abs(ours - theirs) <= MAX_STANDARD_ERRORS * standardError;
}
