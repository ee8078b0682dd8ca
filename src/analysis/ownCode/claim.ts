import type { Claim } from './verdict.ts';

/** Someone who types 0.73 for 0.7298, or 1.5 for 1.49618, has given the right coefficients. */
const INERTIA_SLACK = 0.005;
export const PULL_SLACK = 1.01;

/** The inertia in the move from an iteration, and how far from that the program's can be. */
export function inertiaAt(
  { omega, omegaEnd }: Claim,
  iteration: number,
  end: number,
): [inertia: number, slack: number] {
  const fall = omegaEnd === null ? 0 : (omegaEnd - omega) / end;
  // Programs count the share of the run from 0 or from 1, and up to the last iteration or past it.
  return [omega + fall * (iteration + 0.5), INERTIA_SLACK + 1.5 * Math.abs(fall)];
}
