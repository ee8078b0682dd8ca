// Adaptive PSO: Zhan, Zhang, Li and Chung (2009). The basic rule, retuned in every iteration from
//
//   e = (d_best − d_min) / (d_max − d_min),  d being a particle's mean distance to the others
//   ω = 1 / (1 + 1.5 exp(−2.6 e))

import { isBetter } from '../../../core/isBetter.ts';
import type { Pausable } from '../../../core/task.ts';
import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import type { Coefficients } from '../../../core/move.ts';
import { exp } from '../../../core/math/exponential.ts';
import { clamp, distancesFromRow, emptyVectors } from '../../../core/math/vectors.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { because } from '../../../core/settings/part.ts';
import { onOff } from '../../../core/settings/valueTypes.ts';
import { remember, setMemory } from '../../../core/memories.ts';
import { rowOf } from '../../../core/population.ts';
import { defineAlgorithm, type Card, type Overlay } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';
import { range, worstOf } from '../groups.ts';

/** In their cycle. Membership rises and falls between the values of e, and the pulls change by so many δ. */
const STATES = [
  { name: msg('Exploration'), rises: [0.4, 0.6], falls: [0.7, 0.8], own: 1, social: -1 },
  { name: msg('Exploitation'), rises: [0.2, 0.3], falls: [0.4, 0.6], own: 0.5, social: -0.5 },
  { name: msg('Convergence'), rises: [-2, -1], falls: [0.1, 0.3], own: 0.5, social: 0.5 },
  { name: msg('Jumping out'), rises: [0.7, 0.9], falls: [2, 3], own: -1, social: 1 },
];
const CONVERGENCE = 2;

interface Memory {
  state: number | null;
  coefficients: Coefficients;
  /** The elitist jump of the last iteration. */
  jump: { from: Float64Array; to: Float64Array } | null;
}

/** Begins a particle's sum with its distances to those before it, and adds each to the other's sum. */
function addDistances(
  { state, dimensions }: Swarm,
  particle: number,
  distances: Float64Array,
  sums: Float64Array,
): void {
  distancesFromRow(state.position, dimensions, particle, particle, distances);
  let sum = 0;
  for (let other = 0; other < particle; other++) {
    sum += distances[other];
    sums[other] += distances[other];
  }
  sums[particle] = sum;
}

export function* evolutionaryFactor(swarm: Swarm): Pausable<number> {
  const [distances, sums] = emptyVectors(2, swarm.size);
  for (let i = 0; i < swarm.size; i++) {
    addDistances(swarm, i, distances, sums);
    yield;
  }
  let least = Infinity;
  let greatest = 0;
  for (let i = 0; i < sums.length; i++) {
    least = Math.min(least, sums[i]);
    greatest = Math.max(greatest, sums[i]);
  }
  return (sums[swarm.state.leader] - least) / (greatest - least) || 0;
}

/** Where two states overlap it stays in the one that it is in, or else moves on round the cycle. */
export function stateFor(e: number, previous: number | null): number {
  const ramp = ([from, to]: number[]): number => clamp((e - from) / (to - from), 0, 1);
  const membership = STATES.map(({ rises, falls }) => ramp(rises) - ramp(falls));
  if (previous === null) return membership.indexOf(Math.max(...membership));
  return [0, 1, 3, 2].map((ahead) => (previous + ahead) % 4).find((k) => membership[k] > 0)!;
}

function* adapt(swarm: Swarm, memory: Memory): Pausable<Memory> {
  const e = yield* evolutionaryFactor(swarm);
  memory.state = stateFor(e, memory.state);
  const { own, social } = STATES[memory.state];
  const delta = swarm.random.between(0.05, 0.1);
  const phiP = clamp(memory.coefficients.phiP + own * delta, 1.5, 2.5);
  const phiG = clamp(memory.coefficients.phiG + social * delta, 1.5, 2.5);
  const scale = Math.min(1, 4 / (phiP + phiG));
  const omega = 1 / (1 + 1.5 * exp(-2.6 * e));
  memory.coefficients = { omega, phiP: scale * phiP, phiG: scale * phiG };
  return memory;
}

/** Elitist learning: g with one coordinate thrown. It replaces g if better, else the worst particle. */
function jump(swarm: Swarm): Memory['jump'] {
  const { state, landscape, random } = swarm;
  const from = rowOf(swarm, state.bestPosition, state.leader).slice();
  const to = from.slice();
  const d = random.below(swarm.dimensions);
  const thrown = to[d] + landscape.width(d) * (1 - 0.9 * swarm.progress) * random.normal();
  to[d] = clamp(thrown, landscape.lower[d], landscape.upper[d]);
  const cost = swarm.measure(to);
  if (isBetter(cost, state.bestCost[state.leader])) setMemory(swarm, state.leader, to, cost);
  else {
    const worst = worstOf(range(swarm.size), state.cost);
    rowOf(swarm, state.position, worst).set(to);
    state.cost[worst] = cost;
    remember(swarm, worst);
  }
  return { from, to };
}

export const adaptive = defineAlgorithm({
  id: 'adaptive',
  name: msg('Adaptive PSO'),
  family: 'learning',
  settings: {
    elitistLearning: setting({
      label: msg('Elitist learning'),
      role: 'chance',
      help: msg('While converging, tries the swarm’s best with one coordinate changed at random.'),
      type: onOff,
      default: true,
      live: true,
    }),
  },
  without: because(
    msg('It must be left out with {part}, because all follow the swarm’s best.'),
    'topology',
  ),
  needsBudget: true,
  minParticles: 2,
  maxParticles: 1000,
  defaults: () => ({ particles: 20, vmax: 0.2 }),
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  start: (swarm): Pausable<Memory> =>
    adapt(swarm, { state: null, coefficients: { omega: 0.9, phiP: 2, phiG: 2 }, jump: null }),
  rules: (swarm, { elitistLearning }, memory) => ({
    steer: velocityRule(swarm, memory.coefficients),
    *after() {
      yield* adapt(swarm, memory);
      const isConverging = memory.state === CONVERGENCE;
      memory.jump = elitistLearning && isConverging && swarm.canEvaluate() ? jump(swarm) : null;
    },
  }),
  coefficients: ({ state }) => (state.algorithmMemory as Memory).coefficients,
  legend: [{ shape: 'line', role: 'chance', name: msg('elitist jump') }],
  display: (_swarm, _settings, memory) => {
    const { omega, phiP, phiG } = memory.coefficients;
    const marks: Overlay[] = memory.jump ? [{ shape: 'line', role: 'chance', ...memory.jump }] : [];
    const values = `ω ${omega.toFixed(2)}, φp ${phiP.toFixed(2)}, φg ${phiG.toFixed(2)}`;
    return {
      caption: msg('{state}: {coefficients}', {
        state: STATES[memory.state!].name,
        coefficients: values,
      }),
      marks,
    };
  },
});

export const card: Card = {
  id: 'adaptive',
  idea: msg(
    'From whether the best particle is in the thick of the swarm or out on its own, the swarm judges that it is exploring, exploiting, converging or jumping out, and sets ω, φp and φg to suit. While converging it also throws one coordinate of its best point, in case a better valley lies along that axis.',
  ),
  source: msg('after Zhan, Zhang, Li and Chung 2009'),
  fidelity: msg(
    'Pieced together from three implementations that differ in details, not from the paper. The “best particle” is the one that holds the best memory, and the worst is the one whose present value is worst.',
  ),
  drawn: msg('The state and the coefficients in force, and a line for each elitist jump.'),
  scene: { problem: 'schwefel', speed: 2 },
  watch: msg(
    'Inertia is high while the leader is far from the rest, which is mostly early on, and falls towards 0.4 as they gather round it. In the convergence state, jumps go out along the axes.',
  ),
};
