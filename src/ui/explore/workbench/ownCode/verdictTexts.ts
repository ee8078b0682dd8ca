// The words for what the check finds. They speak of the student's code, and so use its names.

import type {
  Claim,
  Doubt,
  Finding,
  Misfit,
  Place,
  Slip,
  ValueKind,
  Verdict,
} from '../../../../analysis/ownCode/verdict.ts';
import { MAX_PARTICLES_CHECKED } from '../../../../analysis/ownCode/moves.ts';
import { stabilityOf } from '../../../../analysis/stability.ts';
import { benchmarks } from '../../../../catalogue/problems/list.ts';
import type { Recording } from '../../../../catalogue/recording/recording.ts';
import { listOf } from '../../../../locales/listOf.ts';
import { msg, type Message } from '../../../../locales/message.ts';
import { formatNumber } from '../../../../render/format.ts';
import type { GivenSettings, Settings } from '../../../../scene/settings/all.ts';

export interface Remark {
  readonly title: Message;
  readonly sentences: readonly Message[];
  /** Where it first shows. */
  readonly at?: Place | null;
  /** A change of the lab's settings that would settle it. */
  readonly offer?: { readonly label: Message; readonly patch: GivenSettings };
}

const SLIPS: Record<Slip, { title: Message; cause: Message }> = {
  'own-best-follows': {
    title: msg('Personal bests follow the particle'),
    cause: msg(
      'No particle is ever pulled back to its own best. Usually pbest = x gives the same array a second name, so it moves with x. Store a copy: pbest = x.copy().',
    ),
  },
  'guide-follows': {
    title: msg('The swarm’s best follows the particle that found it'),
    cause: msg(
      'The others chase that particle, not the place that it found. Usually gbest = x gives the same array a second name. Store a copy: gbest = x.copy(). It also happens when gbest is taken from a pbest that follows its particle.',
    ),
  },
  'guide-from-present': {
    title: msg('The swarm’s best is chosen by the present positions'),
    cause: msg(
      'So the swarm forgets better places that it has left. Choose gbest among the personal bests, by their values, and replace it only with a better one.',
    ),
  },
  'one-number-for-all-coordinates': {
    title: msg('One random number serves all coordinates'),
    cause: msg(
      'So a particle is pulled in a straight line, and the swarm searches fewer directions. Draw r1 and r2 afresh for each coordinate: np.random.rand(D), not rand().',
    ),
  },
  'one-number-for-both-pulls': {
    title: msg('One random number serves both pulls'),
    cause: msg('The two pulls always grow and shrink together. Draw r1 and r2 separately.'),
  },
  'wrong-goal': {
    title: msg('The program seeks the opposite goal'),
    cause: msg('Check < against >, and argmin against argmax, wherever a best is chosen.'),
  },
};

const IMPOSSIBLE_CAUSES = {
  'reversed-pull': msg('A pull goes the wrong way. Write pbest − x and gbest − x, not x − pbest.'),
  'own-best-never-updated': msg(
    'Particles are pulled back to where they started. When you store a better value, store its position too.',
  ),
  unknown: msg(
    'Check the signs and brackets of the update, and that r1 and r2 lie between 0 and 1. If you meant another rule, all is well.',
  ),
};

const PLAIN_DOUBTS = {
  'too-many-particles': msg('Moves are checked in swarms of up to {max, number} particles.', {
    max: MAX_PARTICLES_CHECKED,
  }),
  'too-short': msg('There are too few moves. Record more iterations, or more particles.'),
  'skipped-iterations': msg(
    'Some iterations are left out, so the moves are unknown. Record every one.',
  ),
  'too-few-digits': msg('The numbers are rounded too much. Write at least six decimals.'),
  'too-few-free-moves': msg(
    'Nearly every move may have met a wall or a speed cap, or is too small to measure. Record a run with neither walls nor cap, and with all digits.',
  ),
  'local-neighbourhood': msg(
    'The particles follow neither the best of the whole swarm nor that of a ring. The moves are possible with other neighbourhoods. If you meant one gbest for all, check w, c1 and c2 here, and then where gbest is updated.',
  ),
  'one-dimension': msg(
    'In one dimension, nothing shows whether each coordinate gets its own random numbers.',
  ),
};

const VALUE_NOTES: Partial<Record<ValueKind, Message>> = {
  absent: msg('The table has no f, so the check relies on the function chosen here.'),
  same: msg('Its f agrees with the lab’s.'),
  negated: msg('Its f is the lab’s with the sign turned, as for the opposite goal.'),
  lagging: msg('Its f is the lab’s, written one iteration late.'),
  bests: msg('Its f seems to be a best so far, so the check relies on the function chosen here.'),
};

export const describeValues = ({ values }: Verdict): Message | undefined => VALUE_NOTES[values];

const nameOf = (problem: string): Message => benchmarks.find(({ id }) => id === problem)!.name;

const offerOf = (problem: string): Remark['offer'] => ({
  label: msg('Use {problem}', { problem: nameOf(problem) }),
  patch: { problem: problem as Settings['problem'] },
});

/** Particles go by the numbers that the program gave them. */
const describeMisfit = (at: Misfit, { particleLabels }: Recording): Message =>
  msg(
    'Your particle {label} steps by {step} in coordinate {coordinate}, where the rule allows {least} to {most}.',
    {
      label: particleLabels[at.particle],
      coordinate: at.coordinate + 1,
      step: formatNumber(at.step),
      least: formatNumber(at.least),
      most: formatNumber(at.most),
    },
  );

export function describeFinding(
  finding: Finding,
  recording: Recording,
  { goal }: Settings,
): Remark {
  const { at } = finding;
  const label = recording.particleLabels[at.particle];
  switch (finding.kind) {
    case 'impossible-move':
      return {
        title: msg('No random numbers could give this move'),
        sentences: [describeMisfit(finding.at, recording), IMPOSSIBLE_CAUSES[finding.cause]],
        at,
      };
    case 'values-differ': {
      const { recorded, expected, problem } = finding;
      const values = {
        label,
        recorded: formatNumber(recorded, 6),
        expected: formatNumber(expected, 6),
      };
      return {
        title: msg('Your f differs from the lab’s'),
        sentences: [
          msg(
            'For your particle {label} the table has {recorded}, and the lab {expected}.',
            values,
          ),
          problem
            ? msg('Your values are those of {problem}.', { problem: nameOf(problem) })
            : msg('Choose or type your function here. If it is this one, check its code.'),
        ],
        at,
        offer: problem ? offerOf(problem) : undefined,
      };
    }
    case 'diverged':
      return {
        title: msg('A position becomes nan or inf'),
        sentences: [
          msg(
            'Your particle {label} is lost, and is shown where it was last. Usually the swings grew without end: lower w or c1 + c2, or cap the speed.',
            { label },
          ),
        ],
        at,
      };
    case 'stuck-on-walls':
      return {
        title: msg('Particles stay on the walls, away from their bests'),
        sentences: [
          msg(
            'The rule would pull them back inside. Check for x − pbest in place of pbest − x, for > in place of <, and the code of your walls.',
          ),
        ],
        at,
      };
    case 'standing-still':
      return {
        title: msg('No particle ever moves'),
        sentences: [
          msg(
            'Either x = x + v is missing, or your log keeps the same array each time. Then keep a copy: history.append(X.copy()).',
          ),
        ],
        at,
      };
    case 'wrong-goal':
      return {
        title: goal === 'min' ? msg('Your program maximizes f') : msg('Your program minimizes f'),
        sentences: [SLIPS[finding.kind].cause],
        at,
        offer: { label: msg('It is meant to'), patch: { goal: goal === 'min' ? 'max' : 'min' } },
      };
    default:
      return { title: SLIPS[finding.kind].title, sentences: [SLIPS[finding.kind].cause], at };
  }
}

function describeFit({ omega, omegaEnd, phiP, phiG }: Claim): Message {
  const values = { w: omega, c1: Number(phiP.toFixed(1)), c2: phiG };
  return omegaEnd === null
    ? msg('They fit about w = {w}, c1 = {c1} and c2 = {c2}.', values)
    : msg('They fit w falling from about {w} to {end}, c1 = {c1} and c2 = {c2}.', {
        ...values,
        end: omegaEnd,
      });
}

const RECORD_THE_START = msg(
  'That happens when the table lacks the start positions, so write them before the first move.',
);

export function describeDoubt(doubt: Doubt, recording: Recording): Remark {
  const title = msg('The lab cannot tell');
  switch (doubt.kind) {
    case 'other-coefficients': {
      const { omega, omegaEnd, phiP, phiG } = doubt.fitted;
      return {
        title: msg('The moves do not fit these w, c1 and c2'),
        sentences: [
          describeFit(doubt.fitted),
          omega === 0 && omegaEnd === null
            ? msg('If your w is not 0, the old velocity is lost: store v after each update.')
            : msg('Enter the values that your program has. If you have done so, check its update.'),
        ],
        at: doubt.at,
        offer: { label: msg('Use the estimate'), patch: { omega, omegaEnd, phiP, phiG } },
      };
    }
    case 'other-problem':
      return {
        title: msg('The moves do not fit this function'),
        sentences: [msg('They make sense on {problem}.', { problem: nameOf(doubt.problem) })],
        offer: offerOf(doubt.problem),
      };
    case 'early-moves':
      return {
        title: msg('Only the later moves could be checked'),
        sentences: [msg('Some early moves do not fit the bests in the table.'), RECORD_THE_START],
        at: doubt.at,
      };
    case 'unexplained':
      return {
        title: msg('The moves do not fit, and the lab cannot tell why'),
        sentences: [
          ...(doubt.at ? [describeMisfit(doubt.at, recording)] : []),
          msg(
            'Check that the function and the coefficients here are your program’s, and that the table has f and begins before the first move. If so, check the update.',
          ),
        ],
        at: doubt.at,
      };
    case 'not-ruled-out':
      return {
        title: msg('Too few moves rule this out'),
        sentences: [
          msg('{slips}. A longer run with more digits would tell.', {
            slips: listOf(doubt.slips.map((slip) => SLIP_NAMES[slip])),
          }),
        ],
      };
    default:
      return { title, sentences: [PLAIN_DOUBTS[doubt.kind]] };
  }
}

const SLIP_NAMES = Object.fromEntries(
  Object.entries(SLIPS).map(([slip, { title }]) => [slip, title]),
) as Record<Slip, Message>;

/** For a program in which nothing was found. */
export function describeSuccess({ moves, topology }: NonNullable<Verdict['follows']>): Remark {
  return {
    title: msg('The moves follow the rule'),
    sentences: [
      topology === 'ring'
        ? msg(
            '{moves, number} moves could be tested. Each particle hears its two neighbours in a ring.',
            { moves },
          )
        : msg('{moves, number} moves could be tested, and they show none of the usual slips.', {
            moves,
          }),
    ],
  };
}

/** A correct program may still never converge. */
export function describeInstability({ omega, omegaEnd, phiP, phiG }: Claim): Remark | null {
  if (stabilityOf({ omega: omegaEnd ?? omega, phiP, phiG }).order2) return null;
  return {
    title: msg('These coefficients keep a swarm from settling'),
    sentences: [
      msg(
        'With them its swings tend to grow, even in a correct program. Try w = 0.7 and c1 = c2 = 1.5.',
      ),
    ],
  };
}
