// Looks for the usual slips, by trying each beside every correct way to keep the bests.

import type { Pausable } from '../../core/task.ts';
import { explains, isBeyondChance, isConsistent, isWeak, type Inquiry } from './Inquiry.ts';
import { LineUp } from './LineUp.ts';
import { isInside, type Box } from './moves.ts';
import { targetsOf, type Keeping, type Timing } from './targets.ts';
import type { Account } from './Reach.ts';
import { isNarrow, type Scope, type Trial } from './Trial.ts';
import type { Claim, Finding, Place, Slip } from './verdict.ts';

/** What the student has told the lab. */
export interface Given {
  readonly claim: Claim;
  readonly sign: number;
  readonly box: Box;
}

const TIMINGS: Partial<Record<Keeping['guide'], readonly Timing[]>> = {
  global: ['sync', 'async', 'late', 'any'],
  ring: ['sync', 'async', 'any'],
  finder: ['sync', 'async', 'late', 'any'],
  present: ['sync', 'async', 'any'],
  'present-owner': ['sync', 'async'],
};

const keepingsFor = (sign: number): Keeping[] =>
  Object.entries(TIMINGS).flatMap(([guide, timings]) =>
    timings.map((timing) => ({ guide: guide as Keeping['guide'], timing, sign })),
  );

const keepsBests = ({ guide }: Keeping): boolean => guide === 'global' || guide === 'ring';

/** What sets apart the accounts that have each slip. */
const MARKS = {
  'own-best-follows': ({ own }: Account) => own === 'present',
  'guide-follows': ({ guide }: Account) => guide === 'finder',
  'guide-from-present': ({ guide }: Account) => guide === 'present' || guide === 'present-owner',
  'one-number-for-both-pulls': ({ sharesNumber }: Account) => sharesNumber === true,
} satisfies Partial<Record<Slip, unknown>>;

const isTextbook = ({ account }: Trial): boolean => keepsBests(account) && !isNarrow(account);

const byFit = (a: Trial, b: Trial): number =>
  a.misfits / (a.tested || 1) - b.misfits / (b.tested || 1);

export interface Hearing {
  readonly scope: Scope;
  readonly findings: readonly Finding[];
  /** The slips that fit the moves as well, without the evidence to name them. */
  readonly open: readonly Slip[];
  /** The correct account that fits best, and the account of any kind that does. */
  readonly textbook: Trial;
  readonly best: Trial;
  /** All the accounts with the goal that was given. */
  readonly trials: readonly Trial[];
}

function* trialsFor(
  inquiry: Inquiry,
  { claim, sign, box }: Given,
  scope: Scope,
): Pausable<Trial[]> {
  const keepings = keepingsFor(sign);
  const { seen } = inquiry.moves;
  if (!isInside(box, seen.lower) || !isInside(box, seen.upper))
    keepings.push(...keepings.filter(keepsBests).map((keeping) => ({ ...keeping, box })));
  const variants = [
    { own: 'best', claim },
    { own: 'present', claim },
    { own: 'best', sharesNumber: true, claim },
  ] as const;
  const trials: Trial[] = [];
  for (const keeping of keepings) trials.push(...(yield* inquiry.hold(keeping, variants, scope)));
  return trials;
}

/** Where the moves first bear out an account that has this slip, if they do. */
function evidenceFor(
  kind: keyof typeof MARKS,
  trial: Trial,
  rivals: readonly Trial[],
  inquiry: Inquiry,
): Place | null {
  if (kind === 'own-best-follows' || kind === 'one-number-for-both-pulls')
    return isBeyondChance(trial) ? trial.firstTelling : null;
  // Every correct account must be refuted. Another slip need only fit worse, or more vaguely.
  const [correct, slips] = [true, false].map((is) =>
    rivals.filter(({ account }) => keepsBests(account) === is),
  );
  const isBest = slips.every(
    (rival) =>
      !explains(rival) || rival.misfits > trial.misfits + 2 || rival.sharp < trial.sharp / 2,
  );
  return isBest ? inquiry.prevails(trial, correct) : null;
}

function slipsAmong(
  inquiry: Inquiry,
  trials: readonly Trial[],
): Pick<Hearing, 'findings' | 'open'> {
  const findings: Finding[] = [];
  const open: Slip[] = [];
  for (const kind of Object.keys(MARKS) as (keyof typeof MARKS)[]) {
    const marked = trials.filter(({ account }) => MARKS[kind](account));
    const rivals = trials.filter(({ account }) => !MARKS[kind](account));
    let at = null;
    for (const trial of marked.filter(explains).toSorted(byFit))
      at ??= evidenceFor(kind, trial, rivals, inquiry);
    const fewestMisfits = Math.min(...rivals.filter(explains).map(({ misfits }) => misfits));
    // An unknown order of turns is so vague that it would leave every slip open.
    const fitsAsWell = (trial: Trial): boolean =>
      trial.account.timing === 'any'
        ? explains(trial) && trial.misfits < fewestMisfits
        : isConsistent(trial) && trial.misfits <= fewestMisfits && !isWeak(trial);
    if (at) findings.push({ kind, at });
    else if (marked.some(fitsAsWell)) open.push(kind);
  }
  // The two slips of g exclude each other.
  const isGuideKnown = findings.some(({ kind }) => kind.startsWith('guide'));
  return { findings, open: open.filter((kind) => !isGuideKnown || !kind.startsWith('guide')) };
}

export function* hear(inquiry: Inquiry, given: Given, scope: Scope): Pausable<Hearing> {
  const trials = yield* trialsFor(inquiry, given, scope);
  const [textbook] = trials.filter(isTextbook).toSorted(byFit);
  const [best] = [...trials.filter(explains).toSorted(byFit), textbook];
  const hearing = { ...slipsAmong(inquiry, trials), scope, textbook, best, trials };
  if (explains(best)) return hearing;
  const opposite = yield* trialsFor(inquiry, { ...given, sign: -given.sign }, scope);
  for (const trial of opposite.filter(explains).toSorted(byFit)) {
    const at = inquiry.prevails(trial, trials);
    if (!at) continue;
    const { findings, open } = slipsAmong(inquiry, opposite);
    return { ...hearing, findings: [{ kind: 'wrong-goal', at }, ...findings], open, best: trial };
  }
  return hearing;
}

/** One random number for all coordinates. Null where too few moves could be compared. */
export function* findLineUp(
  { moves, values }: Inquiry,
  { claim }: Given,
  likeliest: Keeping,
  hasOwnPull: boolean,
): Pausable<Finding | 'ruled-out' | null> {
  let isRuledOut = false;
  for (const keeping of [
    likeliest,
    ...keepingsFor(likeliest.sign).filter(({ timing }) => timing !== 'any'),
  ]) {
    const lineUp = new LineUp(moves, claim, hasOwnPull);
    for (const targets of targetsOf(moves, values, keeping)) {
      lineUp.take(targets);
      yield;
    }
    if (lineUp.isProven) return { kind: 'one-number-for-all-coordinates', at: lineUp.first! };
    // With the wrong g, no pull would be in line anyway.
    isRuledOut ||= lineUp.isRuledOut && keeping === likeliest;
  }
  return isRuledOut ? 'ruled-out' : null;
}
