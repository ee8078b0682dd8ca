// The LifeCycle model, after Krink and Løvbjerg (2002). An individual that stops improving changes
// kind, from particle to member of a genetic algorithm to hill climber and back.
//
//   particle  the basic rule
//   GA        x ← w a + (1 − w) b + mutation,  for parents a and b chosen by tournament
//   climber   x ← x + σ N(0, 1), with chance 1 / (1 + exp(Δf / T))

import type { Pausable } from '../../../core/task.ts';
import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { exp } from '../../../core/math/exponential.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real, whole } from '../../../core/settings/valueTypes.ts';
import { remember } from '../../../core/memories.ts';
import { confine } from '../../../core/motion.ts';
import { rowOf } from '../../../core/population.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card, type Landing, type Rules } from '../../../core/algorithm.ts';
import { bestOf, range } from '../groups.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';

const KINDS = [msg('particle'), msg('GA member'), msg('hill climber')];
const CROSSOVER_CHANCE = 0.5;
const MUTATION_CHANCE = 0.3;

interface Memory {
  readonly kinds: Uint8Array;
  readonly idle: Int32Array;
}

type Step = (particle: number) => Landing;

/** σ, which shrinks from a tenth of the box's width to nothing. */
const deviation = ({ landscape, progress }: Swarm, d: number): number =>
  0.1 * landscape.width(d) * (1 - progress);

/** Fills `child` with that of the parents a and b, which takes the place of x. */
function breed(
  swarm: Swarm,
  x: Float64Array,
  a: Float64Array,
  b: Float64Array,
  child: Float64Array,
): Float64Array {
  const { dimensions, random, trace } = swarm;
  const w = random.next() < CROSSOVER_CHANCE ? random.next() : 1;
  for (let d = 0; d < dimensions; d++) {
    const crossed = w * a[d] + (1 - w) * b[d];
    const mutation = random.next() < MUTATION_CHANCE ? deviation(swarm, d) * random.normal() : 0;
    child[d] = crossed + mutation;
    trace?.push({ bred: crossed - x[d], mutation });
  }
  return child;
}

/** Parents are the members as they stood when the iteration began. The best stays as it is. */
function* breeding(swarm: Swarm, members: number[]): Pausable<Step> {
  const { state, dimensions, random, trace } = swarm;
  const positions = new Float64Array(members.length > 0 ? state.position.length : 0);
  for (const member of members) {
    positions.set(rowOf(swarm, state.position, member), member * dimensions);
    yield;
  }
  const costs = state.cost.slice();
  const elite = members.length > 1 ? bestOf(members, costs) : null;
  const anyone = (): number => members[random.below(members.length)];
  const parent = (): Float64Array => rowOf(swarm, positions, bestOf([anyone(), anyone()], costs));
  const position = new Float64Array(dimensions);
  return (particle) => {
    const x = rowOf(swarm, positions, particle);
    if (particle === elite) {
      x.forEach(() => trace?.push({ bred: 0 }));
      return { position: x, cost: costs[particle] };
    }
    return { position: breed(swarm, x, parent(), parent(), position) };
  };
}

/** `trial` is room for the point that the climber tries. */
function climb(swarm: Swarm, particle: number, temperature: number, trial: Float64Array): Landing {
  const { state, dimensions, random, trace } = swarm;
  const x = rowOf(swarm, state.position, particle);
  const before = state.cost[particle];
  random.fillNormal(trial);
  for (let d = 0; d < dimensions; d++) trial[d] = x[d] + deviation(swarm, d) * trial[d];
  const cost = swarm.measure(confine(swarm, trial));
  const accepts =
    before === Infinity || random.next() < 1 / (1 + exp((cost - before) / temperature));
  if (trace) x.forEach((xd, d) => trace.push({ climb: accepts ? trial[d] - xd : 0 }));
  return accepts ? { position: trial, cost } : { position: x, cost: before };
}

export const lifeCycle = defineAlgorithm({
  id: 'life-cycle',
  name: msg('LifeCycle'),
  family: 'hybrid',
  settings: {
    ...coefficientSettings,
    stagePatience: setting({
      label: msg('Patience'),
      role: 'chance',
      help: msg(
        'An individual changes kind after this many iterations without a new personal best.',
      ),
      type: whole(1, 1e6),
      default: 50,
      live: true,
      slider: { min: 1, max: 100, step: 1 },
    }),
    climberTemperature: setting({
      label: msg('Climbers’ temperature'),
      symbol: 'T',
      help: msg('A climber takes a step that is this much worse about one time in four.'),
      type: real(Number.MIN_VALUE),
      default: 10,
      live: true,
    }),
  },
  needsBudget: true,
  maxParticles: 10_000,
  equation: BASIC_EQUATION,
  terms: [
    ...BASIC_TERMS,
    { id: 'bred', role: 'social', notation: 'w a + (1 − w) b − x' },
    { id: 'mutation', role: 'chance', notation: msg('mutation') },
    { id: 'climb', role: 'chance', notation: msg('σ N, if accepted') },
  ],
  start: ({ size }): Memory => ({ kinds: new Uint8Array(size), idle: new Int32Array(size) }),
  *rules(swarm, settings, { kinds, idle }): Pausable<Rules> {
    const { climberTemperature } = settings;
    const trial = new Float64Array(swarm.dimensions);
    const steps = [
      velocityRule(swarm, coefficientsNow(swarm, settings)),
      yield* breeding(
        swarm,
        range(swarm.size).filter((one) => kinds[one] === 1),
      ),
      (particle: number) => climb(swarm, particle, climberTemperature, trial),
    ];
    return {
      steer: (particle) => steps[kinds[particle]](particle),
      remember(particle) {
        idle[particle] = remember(swarm, particle) ? 0 : idle[particle] + 1;
        if (idle[particle] < settings.stagePatience) return;
        kinds[particle] = (kinds[particle] + 1) % KINDS.length;
        idle[particle] = 0;
      },
    };
  },
  display(_swarm, _settings, { kinds }) {
    const [flying, bred, climbers] = KINDS.map((_, k) => kinds.filter((kind) => kind === k).length);
    const caption = msg('{flying} fly, {breeding} breed, {climbing} climb', {
      flying,
      breeding: bred,
      climbing: climbers,
    });
    return { caption, groups: kinds, groupNames: KINDS };
  },
});

export const card: Card = {
  id: 'life-cycle',
  idea: msg(
    'Each individual is by turns a particle, a member of a genetic algorithm and a hill climber, and moves on to the next kind when it has stopped improving. The population so drifts towards whichever method is working.',
  ),
  source: msg('after Krink and Løvbjerg 2002'),
  fidelity: msg(
    'A survey confirms the three kinds and the change after 50 idle iterations. The order of the kinds and the operators are recalled, and their rates and step sizes are our own. All kinds keep a personal best, which the particles hear of. The cap on velocity holds only for particles.',
  ),
  drawn: msg('Each kind has its own shape and colour, and the caption counts them.'),
  scene: { problem: 'rastrigin', stagePatience: 10, speed: 8, layers: ['optimum', 'trails'] },
  watch: msg(
    'All begin as particles. With the patience cut to 10, those that find nothing better soon turn to breeding and then to climbing, until all three kinds are at work together.',
  ),
};
