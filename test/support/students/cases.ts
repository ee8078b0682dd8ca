// Programs drawn at random, correct or with one slip, and what the lab's check makes of them.

import { checkRecording } from '../../../src/analysis/ownCode/checkRecording.ts';
import { recordingIn } from '../../../src/catalogue/recording/readRecording.ts';
import { finish } from '../../../src/core/task.ts';
import { landscapeFor } from '../../../src/scene/parts.ts';
import { resolveSettings } from '../../../src/scene/settings/resolve.ts';
import { FORMATS, FUNCTIONS, generator, runProgram } from './program.ts';

const COEFFICIENTS = [
  { w: 0.7298, c1: 1.49618, c2: 1.49618 },
  { w: 0.7, c1: 1.5, c2: 1.5 },
  { w: 0.5, c1: 1, c2: 2 },
  { w: 0.4, c1: 2, c2: 2 },
  { w: 0.9, c1: 0.5, c2: 0.3 },
  { w: 0.8, c1: 2, c2: 2 },
  { w: 0.9, wEnd: 0.4, c1: 2, c2: 2 },
];
const WALLS =
  'clamp hold damp rebound reflect wrap random fly none halt midway restart mirror undo'.split(' ');
const LOCAL = ['ring', 'ring without self', 'wide ring', 'grid', 'wheel', 'nearest', 'random'];

/**
 * The kinds of program. `expected` is the finding that names the slip, and `also` are those that
 * are true of it as well. `vary` changes the program, and `tell` what the lab is told.
 */
export const KINDS = {
  Correct: {},
  'Correct, with a local neighbourhood': { vary: (pick) => ({ neighbourhood: pick(LOCAL) }) },
  'Correct, with the start not recorded or not evaluated': {
    vary: (pick) => ({ [pick(['recordsStart', 'recordsStart', 'evaluatesStart'])]: false }),
  },
  'Correct, with other coefficients given': {
    tell: (pick, { w }) => ({ wEnd: null, ...pick(COEFFICIENTS.filter((one) => one.w !== w)) }),
  },
  'Correct, without f, and another problem given': {
    vary: () => ({ column: 'none' }),
    tell: (pick, { problem }) => ({
      problem: pick(['sphere', 'rastrigin', 'ackley'].filter((one) => one !== problem)),
    }),
  },
  'Correct, with 2 to 8 iterations or particles': {
    vary: (pick) => ({ [pick(['iterations', 'particles'])]: pick([2, 3, 5, 8]) }),
  },
  'One number for all coordinates': {
    bugs: ['scalar r'],
    vary: (pick) => ({ dimensions: pick([2, 2, 3, 5, 10]) }),
    expected: 'one-number-for-all-coordinates',
  },
  'One number for both pulls': { bugs: ['shared r'], expected: 'one-number-for-both-pulls' },
  'Personal bests follow the particle': { bugs: ['aliased p'], expected: 'own-best-follows' },
  'Personal bests and g follow': {
    bugs: ['aliased p', 'aliased g'],
    expected: 'own-best-follows',
    also: ['guide-follows'],
  },
  'g follows its finder': { bugs: ['aliased g'], expected: 'guide-follows' },
  'g from present positions': { bugs: ['present g'], expected: 'guide-from-present' },
  'Wrong goal': { bugs: ['wrong goal'], expected: 'wrong-goal' },
  'Another f': { bugs: ['other f'], vary: () => ({ column: 'f' }), expected: 'values-differ' },
  'Impossible moves: x − p and x − g': { bugs: ['reversed'], expected: 'impossible-move' },
  'Impossible moves: p never updated': { bugs: ['p never updated'], expected: 'impossible-move' },
  'Impossible moves: r from −1 to 1': { bugs: ['signed r'], expected: 'impossible-move' },
};

/** As most students write it, and as docs/own-code.md asks them to record it. */
const plainly = (pick) => ({
  dimensions: pick([2, 2, 3, 5, 10]),
  walls: pick(['clamp', 'hold', 'none']),
  cap: 'none',
  order: pick(['sync', 'async']),
  format: 'full',
  column: 'f',
});

/** A program of a kind, and what the lab is told of it. */
export function drawCase(name, seed, isPlain = false) {
  const random = generator(seed * 31 + Object.keys(KINDS).indexOf(name));
  const pick = (list) => list[Math.floor(random() * list.length)];
  const { bugs = [], vary, tell } = KINDS[name];
  const program = {
    seed,
    bugs,
    problem: pick(Object.keys(FUNCTIONS)),
    dimensions: pick([1, 2, 2, 2, 3, 5, 10]),
    particles: pick([10, 20, 30]),
    iterations: pick([30, 50, 100]),
    wEnd: null,
    ...pick(COEFFICIENTS),
    scale: pick([1, 1, 0.6, 2]),
    walls: pick(WALLS),
    cap: pick(['none', 'none', 'coordinate', 'length']),
    capShare: pick([0.05, 0.1, 0.2, 0.5]),
    order: pick(['sync', 'async', 'late', 'shuffled']),
    takesTies: pick([false, true]),
    startVelocity: pick(['zero', 'unit', 'small', 'full']),
    format: pick(Object.keys(FORMATS)),
    column: pick(['f', 'f', 'f', 'stored', 'best', 'none']),
    ...(isPlain && plainly(pick)),
    ...vary?.(pick),
  };
  if (program.problem === 'rosenbrock') program.dimensions = Math.max(2, program.dimensions);
  return { program, told: { ...program, ...tell?.(pick, program) } };
}

/** The lab's verdict on a table, when it is told these things about the program. */
export function verdictOn(data, told = {}) {
  const { problem = 'rastrigin', goal = 'min', wEnd = null } = told;
  const { w = 0.7298, c1 = 1.49618, c2 = 1.49618 } = told;
  const recording = recordingIn({ data });
  const box = landscapeFor(resolveSettings({ problem, dimensions: recording.dimensions }));
  const claim = { omega: w, omegaEnd: wEnd, phiP: c1, phiG: c2 };
  const sign = goal === 'min' ? 1 : -1;
  return finish(checkRecording(recording, (x) => box.valueAt(x), { claim, sign, box }));
}

/** `named`, `cleared` (said to follow the rule, with no doubt of this slip), `cannot tell` or `false alarm`. */
export function outcomeOf(name, seed, isPlain = false) {
  const { program, told } = drawCase(name, seed, isPlain);
  const verdict = verdictOn(runProgram(program), told);
  const { expected, also = [] } = KINDS[name];
  // Reaching nan or inf is a fact of the table, and no accusation.
  const kinds = verdict.findings.map(({ kind }) => kind).filter((kind) => kind !== 'diverged');
  const isDoubted = verdict.doubts.some((doubt) => doubt.slips?.includes(expected));
  let outcome = verdict.follows && !isDoubted ? 'cleared' : 'cannot tell';
  // Most slips also make moves that the textbook rule cannot.
  const truths = expected ? [expected, ...also, 'impossible-move', 'stuck-on-walls'] : [];
  if (kinds.length > 0) outcome = kinds.includes(expected) ? 'named' : 'noticed';
  if (kinds.some((kind) => !truths.includes(kind))) outcome = 'false alarm';
  return { outcome, verdict, program };
}
