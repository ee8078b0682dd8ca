// A quick part of `npm run validate -- own-code`, on programs that share no code with the lab.

import { describe, expect, test } from 'vitest';
import { verdictOn } from '../support/students/cases.ts';
import { runProgram } from '../support/students/program.ts';

const SMALL = { particles: 15, iterations: 25 };
const check = (options, told = options) => verdictOn(runProgram({ ...SMALL, ...options }), told);
const kindsOf = (list) => list.map(({ kind }) => kind);
const seeded = (cases) => cases.map((options, k) => ({ seed: k + 1, ...options }));

describe('a correct program', () => {
  const walls = 'clamp hold damp rebound fly none'.split(' ');
  test.each(
    seeded([
      ...walls.map((one) => ({ walls: one, startVelocity: 'full', scale: 0.8, iterations: 35 })),
      ...['async', 'late', 'shuffled'].map((order) => ({ order })),
      { cap: 'coordinate', capShare: 0.05 },
      { cap: 'length', capShare: 0.05, dimensions: 3 },
      { problem: 'step', takesTies: true },
      { format: '5 digits' },
      { format: 'single' },
      { order: 'late', column: 'stored' },
      { column: 'best' },
      { neighbourhood: 'ring' },
      { w: 0.9, wEnd: 0.4, c1: 2, c2: 2 },
    ]),
  )('follows the rule with %j', (options) => {
    const { findings, follows } = check(options);
    expect(findings).toEqual([]);
    expect(follows.topology).toBe(options.neighbourhood ?? 'global');
  });

  test.each(
    seeded([
      ...['reflect', 'wrap', 'random'].map((walls) => ({
        walls,
        startVelocity: 'full',
        scale: 0.8,
      })),
      // This wall bounces most particles, and stops those that would pass the opposite one.
      ...[1, 2, 3, 4].map(() => ({ walls: 'mirror', w: 1, c1: 2, c2: 2, iterations: 60 })),
      { neighbourhood: 'grid' },
      { neighbourhood: 'nearest' },
      { recordsStart: false, w: 0.9, c1: 2, c2: 2, dimensions: 4 },
      { format: '2 decimals', problem: 'sphere', scale: 0.01 },
      { w: 1, c1: 2, c2: 2, walls: 'random' },
    ]),
  )('is not accused with %j', (options) => expect(check(options).findings).toEqual([]));
});

test.each([
  [['scalar r'], ['one-number-for-all-coordinates']],
  [['shared r'], ['one-number-for-both-pulls']],
  [
    ['scalar r', 'shared r'],
    ['one-number-for-both-pulls', 'one-number-for-all-coordinates'],
  ],
  [['aliased p'], ['own-best-follows']],
  [['aliased g'], ['guide-follows']],
  [['present g'], ['guide-from-present']],
  [['wrong goal'], ['wrong-goal']],
  [['other f'], ['values-differ']],
  [['p never updated'], ['impossible-move']],
])('%j is named in most short runs, and never as anything else', (bugs, kinds) => {
  const found = [1, 2, 3].map((seed) => kindsOf(check({ bugs, seed }).findings));
  const named = found.filter(({ length }) => length > 0);
  expect(named).toEqual(named.map(() => kinds));
  expect(named.length).toBeGreaterThanOrEqual(2);
});

test('maximizing is no slip when that is the goal', () =>
  expect(check({ bugs: ['wrong goal'] }, { goal: 'max' }).findings).toEqual([]));

test('an impossible move is given with its range, as worked out by hand', () => {
  // Particle 1 is at 3 with v = −1. Whichever bests it goes by, p is from 3 to 4 and g from 1 to 4.
  // So its step is from −0.5 + 0 − 2 to −0.5 + 1 + 1, and not 2.
  const rows = [
    '0,0,1',
    '0,1,4',
    '1,0,1',
    '1,1,3',
    '2,0,1',
    '2,1,5',
    '3,0,1',
    '3,1,-9',
    '4,0,1',
    '4,1,9',
  ];
  const data = `t,particle,x\n${rows.map((row) => `${row}.000000`).join('\n')}`;
  const { doubts } = verdictOn(data, { problem: 'sphere', w: 0.5, c1: 1, c2: 1 });
  expect(doubts[0]).toMatchObject({
    kind: 'unexplained',
    at: {
      iteration: 2,
      particle: 1,
      step: 2,
      least: expect.closeTo(-2.5, 1),
      most: expect.closeTo(1.5, 1),
    },
  });
});

test('values of another built-in problem name it, and the moves are checked by them', () => {
  const { findings, follows } = check({ problem: 'ackley' }, { problem: 'sphere' });
  expect(findings).toMatchObject([
    { kind: 'values-differ', problem: 'ackley', at: { iteration: 0 } },
  ]);
  expect(follows).toBeDefined();
});

describe('it cannot tell', () => {
  const doubtsOn = (...given) => {
    const { findings, doubts } = check(...given);
    expect(findings).toEqual([]);
    return doubts;
  };

  test('from two iterations', () =>
    expect(kindsOf(doubtsOn({ iterations: 1 }))).toEqual(['too-short']));
  test('from too few digits', () =>
    expect(kindsOf(doubtsOn({ problem: 'sphere', scale: 0.005, format: '2 decimals' }))).toContain(
      'too-few-digits',
    ));
  test('about the coordinates of one dimension', () =>
    expect(kindsOf(doubtsOn({ dimensions: 1, bugs: ['scalar r'] }))).toContain('one-dimension'));
  test('with other coefficients, which it estimates', () => {
    const [{ fitted }] = doubtsOn({ w: 0.5, c1: 1, c2: 2 }, {});
    expect(fitted).toMatchObject({ omega: 0.5, omegaEnd: null, phiG: 2 });
    expect(Math.abs(fitted.phiP - 1)).toBeLessThan(0.25);
  });
  test('when the inertia is lost, but finds that it is 0', () =>
    expect(doubtsOn({ bugs: ['no inertia'] })[0].fitted.omega).toBe(0));
  test('on another function without f, but finds which it is', () =>
    expect(doubtsOn({ column: 'none' }, { problem: 'sphere' })).toEqual([
      { kind: 'other-problem', problem: 'rastrigin' },
    ]));
  test('from every second iteration', () => {
    const data = runProgram(SMALL).replace(/^\d*[13579],.*\n/gm, '');
    expect(verdictOn(data)).toMatchObject({
      findings: [],
      doubts: [{ kind: 'skipped-iterations' }],
    });
  });
});

test('a particle that becomes nan is a finding, and the moves before it are checked', () => {
  const data = runProgram(SMALL).replace(/^20,3,.*/m, '20,3,nan,inf,nan');
  const { findings, follows, checkedUntil } = verdictOn(data);
  expect(findings).toEqual([{ kind: 'diverged', at: { iteration: 20, particle: 3 } }]);
  expect([follows.topology, checkedUntil]).toEqual(['global', 19]);
});

test('a log that holds the same array in every iteration is a finding', () =>
  expect(kindsOf(check({ w: 0, c1: 0, c2: 0 }, {}).findings)).toEqual(['standing-still']));

test.each([1, 2, 3])(
  'r from −1 to 1 is impossible, but between walls only a doubt (seed %i)',
  (seed) => {
    const program = { bugs: ['signed r'], seed };
    expect(kindsOf(check({ ...program, walls: 'none' }).findings)).toEqual(['impossible-move']);
    // Such a swarm keeps to the walls, where a correct program might have bounced it.
    const { findings, doubts, follows } = check({ ...program, walls: 'clamp' });
    expect([findings, follows]).toEqual([[], undefined]);
    expect(doubts[0]).toMatchObject({ kind: 'unexplained', at: { iteration: expect.any(Number) } });
  },
);
