import { expect, it } from 'vitest';
import { english } from '../../../../src/locales/translator.ts';
import { finish } from '../../../../src/core/task.ts';
import {
  evolutionaryFactor,
  stateFor,
} from '../../../../src/catalogue/algorithms/learning/adaptive.ts';
import { runAfter, scriptRandom, start, steps } from '../../../support/engine.ts';
import { arrange, displayOf, memoryOf, recorded, rowsOf } from './support.ts';

const algorithm = 'adaptive';
const [EXPLORATION, EXPLOITATION, CONVERGENCE, JUMPING] = [0, 1, 2, 3];

/** At 0, 1, 2 and 4 the summed distances are 7, 5, 5 and 9. */
function onLine(leader, settings = {}) {
  const { engine } = recorded({ algorithm, dimensions: 1, particles: 4, ...settings });
  const bestCost = [0, 1, 2, 3].map((i) => (i === leader ? -1 : 0));
  return arrange(engine, { position: [0, 1, 2, 4], bestCost });
}

function adaptOnce(engine, number = 0.6) {
  scriptRandom(engine, number);
  runAfter(engine);
  return memoryOf(engine).coefficients;
}

it.each([
  [1, 0, 0.4],
  [0, 0.5, 0.709825],
  [3, 1, 0.899758],
])('with particle %i leading finds e = %f and ω = %f', (leader, e, omega) => {
  expect(finish(evolutionaryFactor(onLine(leader)))).toBe(e);
  expect(adaptOnce(onLine(leader)).omega).toBeCloseTo(omega, 6);
});

it('settles an overlap by the state before', () => {
  const after = (e) => [0, 1, 2, 3].map((previous) => stateFor(e, previous));
  expect(after(0.45)).toEqual([EXPLORATION, EXPLOITATION, EXPLOITATION, EXPLORATION]);
  expect(after(0.25)).toEqual([EXPLOITATION, EXPLOITATION, CONVERGENCE, CONVERGENCE]);
  expect(after(0.75)).toEqual([EXPLORATION, EXPLORATION, JUMPING, JUMPING]);
});

it('begins in the state of largest membership', () => {
  expect([0, 0.22, 0.25, 0.55, 0.78, 1].map((e) => stateFor(e, null))).toEqual([2, 2, 1, 0, 3, 3]);
});

// δ is 0.08 here.
it.each([
  ['Exploration', 0, EXPLORATION, [2, 2], [2.08, 1.92]],
  ['Exploitation', 0, EXPLOITATION, [2, 2], [2.04, 1.96]],
  ['Convergence', 1, CONVERGENCE, [1.6, 1.7], [1.64, 1.74]],
  ['Convergence', 1, CONVERGENCE, [2.4, 1.6], [2.44 / 1.02, 1.64 / 1.02]],
  ['Jumping out', 3, JUMPING, [2, 2], [1.92, 2.08]],
  ['Jumping out', 3, JUMPING, [1.55, 2.45], [1.5, 2.5]],
])('retunes the pulls in %s (case %#)', (name, leader, state, [phiP, phiG], expected) => {
  const engine = onLine(leader);
  Object.assign(memoryOf(engine), { state, coefficients: { omega: 0.9, phiP, phiG } });
  const now = adaptOnce(engine);
  expect(now.phiP).toBeCloseTo(expected[0], 12);
  expect(now.phiG).toBeCloseTo(expected[1], 12);
  expect(english(displayOf(engine).caption)).toContain(name);
});

it('jumps in one coordinate, only while converging, and a particle or g takes the point', () => {
  const engine = start({ algorithm, problem: 'schwefel', dimensions: 5 });
  const outcomes = new Set();
  while (!engine.finished()) {
    const before = engine.state.evaluations;
    const { state, jump } = memoryOf(steps(engine, 1));
    expect(engine.state.evaluations - before).toBe(state === CONVERGENCE ? 21 : 20);
    outcomes.add(state === CONVERGENCE ? 'jump' : 'none');
    if (!jump) continue;
    expect(jump.to.filter((x, d) => x !== jump.from[d]).length).toBeLessThanOrEqual(1);
    const isBetter = engine.landscape.valueAt(jump.to) < engine.landscape.valueAt(jump.from);
    const takers = isBetter
      ? [engine.personalBest(engine.state.leader).position]
      : rowsOf(engine, 'position');
    expect(takers).toContainEqual([...jump.to]);
    outcomes.add(isBetter);
  }
  expect(outcomes.size).toBe(4);
});

it('spends nothing extra without elitist learning', () => {
  expect(steps(start({ algorithm, elitistLearning: false }), 50).state.evaluations).toBe(20 * 51);
});
