// Checks the run of another program against the textbook rule. The method is in docs/own-code.md.

import { lastIteration, type Recording } from '../../catalogue/recording/recording.ts';
import type { Objective } from '../../catalogue/recording/values.ts';
import type { Pausable } from '../../core/task.ts';
import { explains, Inquiry, isConsistent, isWellTested } from './Inquiry.ts';
import { findCause, findClaim, findProblem, judgeLeniently } from './misfits.ts';
import { firstLostRow, MAX_PARTICLES_CHECKED, movesOf, type Moves } from './moves.ts';
import { findLineUp, hear, type Given, type Hearing } from './slips.ts';
import { findGatheringAtWorst, findStuck } from './stuck.ts';
import { checkValues, valuesOf } from './values.ts';
import type { Doubt, Finding, Slip, Verdict } from './verdict.ts';

/** The first move has an unknown velocity, so the rule shows from the second on. */
const MIN_ITERATIONS = 2;
const MIN_MOVES = 40;

type MoveVerdict = Pick<Verdict, 'findings' | 'doubts' | 'follows'>;

const cannotTell = (doubt: Doubt): MoveVerdict => ({ findings: [], doubts: [doubt] });

/** Why so few moves could be tested. */
function whyFew({ particles, last, lengths, error, dimensions, start }: Moves): Doubt {
  if (particles * (last - 1) < MIN_MOVES) return { kind: 'too-short' };
  const clear = lengths.filter((length, row) => length > 50 * error[row * dimensions]);
  const isRounded = error[0] > 1e-6 * (start.upper[0] - start.lower[0]);
  const isBlurred = isRounded && clear.length < Math.max(MIN_MOVES, lengths.length / 4);
  return { kind: isBlurred ? 'too-few-digits' : 'too-few-free-moves' };
}

const isSettled = ({ best, findings }: Hearing): boolean => explains(best) || findings.length > 0;

/**
 * The hearings of the moves from an iteration on, the one to go by first. The walls get the benefit
 * of the doubt, unless an account fits every move without their help.
 */
function* hearFrom(inquiry: Inquiry, given: Given, from: number): Pausable<Hearing[]> {
  const plain = yield* hear(inquiry, given, { allowsJumps: false, from });
  if (!inquiry.moves.mayJump || (isSettled(plain) && plain.best.misfits === 0)) return [plain];
  const wary = yield* hear(inquiry, given, { allowsJumps: true, from });
  const isWeaker = !isSettled(wary) || wary.findings.length < plain.findings.length;
  return isSettled(plain) && isWeaker ? [plain, wary] : [wary, plain];
}

function* checkMoves(
  recording: Recording,
  inquiry: Inquiry,
  given: Given,
  isFunctionKnown: boolean,
): Pausable<MoveVerdict> {
  const { moves } = inquiry;
  const hearings = yield* hearFrom(inquiry, given, 0);
  const [whole] = hearings;
  const { scope } = whole;
  const at = whole.textbook.firstMisfit;

  function* conclude(hearing: Hearing, doubts: Doubt[]): Pausable<MoveVerdict> {
    const findings = [...hearing.findings];
    const open: Slip[] = [...hearing.open];
    const hasOwnPull = !findings.some(({ kind }) => kind === 'own-best-follows');
    if (moves.dimensions === 1) doubts.push({ kind: 'one-dimension' });
    else {
      const lineUp = yield* findLineUp(inquiry, given, hearing.best.account, hasOwnPull);
      if (lineUp === null) open.push('one-number-for-all-coordinates');
      else if (lineUp !== 'ruled-out') findings.push(lineUp);
    }
    if (!isSettled(hearing)) return { findings, doubts };
    // Without an own pull there is only one random number in any case.
    const slips = open.filter((slip) => hasOwnPull || slip !== 'one-number-for-both-pulls');
    if (slips.length > 0) doubts.push({ kind: 'not-ruled-out', slips });
    const { textbook } = hearing;
    if (findings.length > 0 || !explains(textbook)) return { findings, doubts };
    const topology = textbook.account.guide === 'ring' ? 'ring' : 'global';
    return { findings, doubts, follows: { moves: textbook.sharp, topology } };
  }

  if (isSettled(whole)) return yield* conclude(whole, []);
  for (const hearing of hearings) {
    const cause = yield* findCause(inquiry, given, hearing);
    if (cause) return { findings: [cause], doubts: [] };
  }
  const stuck =
    isFunctionKnown && (findGatheringAtWorst(inquiry, given) ?? (yield* findStuck(inquiry, given)));
  if (stuck) return { findings: [stuck], doubts: [] };
  if (isConsistent(whole.textbook) && !isWellTested(whole.textbook))
    return yield* conclude(whole, [whyFew(moves)]);
  const fitted = yield* findClaim(inquiry, given, scope);
  if (fitted) return cannotTell({ kind: 'other-coefficients', at, fitted });
  const problem = isFunctionKnown ? null : yield* findProblem(recording, inquiry, given, scope);
  if (problem) return cannotTell(problem);
  // If the start was not recorded, the bests are known only once they have been beaten.
  const [later] = yield* hearFrom(inquiry, given, Math.ceil(moves.last / 3));
  if (isSettled(later)) return yield* conclude(later, [{ kind: 'early-moves', at }]);
  const outcome = yield* judgeLeniently(inquiry, given, scope, at, isFunctionKnown);
  if ('doubt' in outcome) return yield* conclude(whole, [outcome.doubt]);
  return { findings: [outcome.finding], doubts: [] };
}

/** `f` is the lab's function, which need not be the program's. */
export function* checkRecording(
  recording: Recording,
  f: Objective,
  given: Given,
): Pausable<Verdict> {
  const { particles, iterationLabels: labels } = recording;
  const lostRow = firstLostRow(recording);
  const moves = yield* movesOf(recording, lostRow);
  const valueCheck = yield* checkValues(recording, moves, f);

  let ofMoves: MoveVerdict;
  if (particles > MAX_PARTICLES_CHECKED) ofMoves = cannotTell({ kind: 'too-many-particles' });
  else if (moves.last < MIN_ITERATIONS) ofMoves = cannotTell({ kind: 'too-short' });
  else if (moves.lengths.every((length) => length === 0))
    ofMoves = {
      findings: [{ kind: 'standing-still', at: { iteration: 1, particle: 0 } }],
      doubts: [],
    };
  else if (labels.at(-1)! - labels[0] > lastIteration(recording))
    ofMoves = cannotTell({ kind: 'skipped-iterations' });
  else {
    const inquiry = new Inquiry(moves, yield* valuesOf(recording, moves, valueCheck));
    ofMoves = yield* checkMoves(recording, inquiry, given, valueCheck.isConfirmed);
  }

  const findings: Finding[] = [...ofMoves.findings];
  if (valueCheck.finding) findings.unshift(valueCheck.finding);
  if (lostRow >= 0) {
    const at = { iteration: Math.floor(lostRow / particles), particle: lostRow % particles };
    findings.push({ kind: 'diverged', at });
  }
  return { ...ofMoves, findings, values: valueCheck.kind, checkedUntil: moves.last };
}
