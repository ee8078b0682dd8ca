// What to make of moves that neither the textbook rule nor one of the usual slips explains.

import type { Recording } from '../../catalogue/recording/recording.ts';
import { benchmarksIn } from '../../catalogue/recording/values.ts';
import type { Pausable } from '../../core/task.ts';
import { fitClaims } from './fitClaim.ts';
import { explains, Inquiry, isConsistent } from './Inquiry.ts';
import { wallAt } from './moves.ts';
import type { Given, Hearing } from './slips.ts';
import { targetsOf, type Keeping } from './targets.ts';
import type { Account } from './Reach.ts';
import { Trial, type Scope } from './Trial.ts';
import { valuesOf } from './values.ts';
import type { Claim, Doubt, Finding, Misfit } from './verdict.ts';

const ITERATIONS_FOR_OTHER_PROBLEMS = 40;
/** With coarser rounding, a particle may only seem to stand still. */
const MAX_ERROR_AT_REST = 1e-4;
const MIN_IMPOSSIBLE_MOVES = 10;
const MIN_IMPOSSIBLE_SHARE = 0.02;

/** The ways in which most programs keep their bests, with and without a slip. */
const usualAccounts = ({ claim, sign }: Given): Account[] => [
  { guide: 'global', timing: 'any', own: 'best', sign, claim },
  { guide: 'global', timing: 'any', own: 'present', sign, claim },
  { guide: 'ring', timing: 'any', own: 'best', sign, claim },
  { guide: 'finder', timing: 'sync', own: 'present', sign, claim },
  { guide: 'finder', timing: 'async', own: 'best', sign, claim },
  { guide: 'finder', timing: 'late', own: 'best', sign, claim },
  { guide: 'present', timing: 'sync', own: 'best', sign, claim },
  { guide: 'global', timing: 'any', own: 'best', sign: -sign, claim },
];

/** Any personal best may be g, and a point beyond the region of the start may not have been evaluated. */
const mostLenient = ({ moves }: Inquiry, { claim, sign }: Given): Account => ({
  guide: 'anyone',
  timing: 'any',
  own: 'best',
  sign,
  claim,
  box: moves.stopsAtWalls ? undefined : moves.start,
  mayEvaluateOutside: true,
});

function* tryOne(inquiry: Inquiry, account: Account, scope: Scope): Pausable<Trial> {
  return (yield* inquiry.hold(account, [account], scope))[0];
}

/** A pull the wrong way round, or personal bests that stay at the start. */
export function* findCause(
  inquiry: Inquiry,
  { claim, sign }: Given,
  { trials, textbook, scope }: Hearing,
): Pausable<Finding | null> {
  const { phiP, phiG } = claim;
  const keeping: Keeping = { guide: 'global', timing: 'any', sign };
  const variants = [
    { own: 'start', claim },
    ...[{ phiP: -phiP }, { phiG: -phiG }, { phiP: -phiP, phiG: -phiG }].map(
      (reversed) => ({ own: 'best', claim: { ...claim, ...reversed } }) as const,
    ),
  ] as const;
  for (const trial of yield* inquiry.hold(keeping, variants, scope)) {
    if (!inquiry.prevails(trial, trials)) continue;
    const cause = trial.account.own === 'start' ? 'own-best-never-updated' : 'reversed-pull';
    return { kind: 'impossible-move', at: textbook.firstMisfit!, cause };
  }
  return null;
}

function* fitFor(inquiry: Inquiry, account: Account, scope: Scope): Pausable<Claim | null> {
  const { moves, values } = inquiry;
  const claims = yield* fitClaims(moves, targetsOf(moves, values, account), account);
  let best: Trial | undefined;
  for (const claim of claims) {
    const trial = yield* tryOne(inquiry, { ...account, claim }, scope);
    // The range of a lenient account is meant to be too wide.
    const isFit = account.guide === 'anyone' ? isConsistent(trial) : explains(trial);
    if (isFit && trial.misfits < (best?.misfits ?? Infinity)) best = trial;
  }
  return best?.account.claim ?? null;
}

/** Other coefficients, with which the moves make sense. */
export function* findClaim(inquiry: Inquiry, given: Given, scope: Scope): Pausable<Claim | null> {
  for (const account of usualAccounts(given)) {
    const fitted = yield* fitFor(inquiry, account, scope);
    if (fitted) return fitted;
  }
  return null;
}

/** A built-in problem on which the moves make sense, for a recording without values. */
export function* findProblem(
  recording: Recording,
  { moves }: Inquiry,
  given: Given,
  scope: Scope,
): Pausable<Doubt | null> {
  const early = { ...moves, last: Math.min(moves.last, ITERATIONS_FOR_OTHER_PROBLEMS) };
  let best: { problem: string; misfits: number } | undefined;
  for (const { id, evaluate } of benchmarksIn(moves.dimensions)) {
    const values = yield* valuesOf(recording, early, { f: evaluate, isSame: false });
    for (const account of usualAccounts(given).slice(0, 4)) {
      const trial = yield* tryOne(new Inquiry(early, values), account, scope);
      if (explains(trial) && trial.misfits < (best?.misfits ?? Infinity))
        best = { problem: id, misfits: trial.misfits };
    }
  }
  return best ? { kind: 'other-problem', problem: best.problem } : null;
}

/**
 * Whether a move cannot be put down to a start that was not recorded. Such a start may still be
 * the particle's best, unless it has since beaten all the first recorded positions.
 */
function isPastAnyStart({ moves, values }: Inquiry, sign: number): (misfit: Misfit) => boolean {
  const { particles, lengths } = moves;
  const cost = (row: number): number => (sign > 0 ? values.most[row] : -values.least[row]);
  let leader = 0;
  for (let i = 0; i < particles; i++) if (cost(i) < cost(leader)) leader = i;
  // Only at the very start does the best particle stand still, as it does if all start at rest.
  const k = leader * moves.dimensions;
  if (lengths[leader] === 0 && !wallAt(moves, k, 0) && moves.error[k] < MAX_ERROR_AT_REST)
    return () => true;
  const since = new Float64Array(particles).fill(Infinity);
  for (let row = (moves.last + 1) * particles - 1; row >= 0; row--)
    if (cost(row) < cost(leader)) since[row % particles] = Math.floor(row / particles);
  return ({ iteration, particle }) => iteration > since[particle] + 1;
}

/** The last resort: whether any correct program could have made these moves. */
export function* judgeLeniently(
  inquiry: Inquiry,
  given: Given,
  scope: Scope,
  at: Misfit | null,
  isFunctionKnown: boolean,
): Pausable<{ finding: Finding } | { doubt: Doubt }> {
  const { moves, values } = inquiry;
  const account = mostLenient(inquiry, given);
  const trial = new Trial(moves, account, scope);
  const isCertain = isPastAnyStart(inquiry, given.sign);
  const [culprits, certain] = [new Set<number>(), [] as Misfit[]];
  trial.onMisfit = (misfit) => {
    // Walls that stop some particles may still bounce others.
    if (!isCertain(misfit) || (moves.stopsAtWalls && trial.mayBeBounce(misfit))) return;
    certain.push(misfit);
    culprits.add(misfit.particle);
  };
  for (const targets of targetsOf(moves, values, account)) {
    trial.take(targets);
    yield;
  }
  if (trial.misfits === 0 && isFunctionKnown && inquiry.moves.particles > 3)
    return { doubt: { kind: 'local-neighbourhood' } };
  const isProven =
    isFunctionKnown &&
    certain.length >= Math.max(MIN_IMPOSSIBLE_MOVES, MIN_IMPOSSIBLE_SHARE * trial.tested) &&
    culprits.size >= Math.max(3, moves.particles / 3) &&
    !(yield* fitFor(inquiry, account, scope));
  return isProven
    ? { finding: { kind: 'impossible-move', at: trial.firstMisfit!, cause: 'unknown' } }
    : { doubt: { kind: 'unexplained', at: trial.firstMisfit ?? at } };
}
