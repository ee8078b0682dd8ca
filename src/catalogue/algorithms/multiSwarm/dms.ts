// The dynamic multi-swarm, DMS-PSO: after Liang and Suganthan (2005). The basic rule, with g the best
// of a small sub-swarm. The sub-swarms are dealt afresh every few iterations, and merge at the end.

import { msg } from '../../../locales/message.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { because } from '../../../core/settings/part.ts';
import { whole } from '../../../core/settings/valueTypes.ts';
import { coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { range } from '../groups.ts';
import { velocityRule } from '../basic/basic.ts';
import { BASIC_EQUATION, BASIC_TERMS } from '../terms.ts';
import { checkRoom, subswarmNetwork, subswarmSettings } from './shared/subswarms.ts';

const MERGES_AT = 0.9;

interface Memory {
  subswarms: number[][];
  /** The sub-swarm of each particle. */
  groups: Int32Array;
}

/** Deals the particles out like cards, so any that are left over make some sub-swarms larger. */
function deal({ size, random }: Swarm, subswarmSize: number): Memory {
  const count = Math.floor(size / subswarmSize);
  const groups = random.permutation(size).map((place) => place % count);
  const subswarms = range(count).map((): number[] => []);
  groups.forEach((group, particle) => subswarms[group].push(particle));
  return { subswarms, groups };
}

const hasMerged = ({ progress }: Swarm): boolean => progress >= MERGES_AT;

export const dms = defineAlgorithm({
  id: 'dms',
  name: msg('Dynamic multi-swarm (DMS)'),
  family: 'multiSwarm',
  settings: {
    ...subswarmSettings,
    reshufflePeriod: setting({
      label: msg('Reshuffle every'),
      symbol: 'R',
      role: 'chance',
      help: msg('How many iterations the sub-swarms stay together.'),
      type: whole(1, 1e6),
      default: 5,
      live: true,
      slider: { min: 1, max: 50, step: 1 },
    }),
  },
  without: because(
    msg('It must be left out with {part}, because each hears its own sub-swarm.'),
    'topology',
  ),
  needsBudget: true,
  minParticles: 3,
  maxParticles: 1000,
  check: (settings) => checkRoom(settings),
  equation: BASIC_EQUATION,
  terms: BASIC_TERMS,
  start: (swarm, { subswarmSize }): Memory => deal(swarm, subswarmSize),
  network: (swarm, memory) =>
    subswarmNetwork((particle) =>
      hasMerged(swarm) ? range(swarm.size) : memory.subswarms[memory.groups[particle]],
    ),
  rules: (swarm, settings, memory) => ({
    steer: velocityRule(swarm, coefficientsNow(swarm, settings)),
    after() {
      if (swarm.state.iteration % settings.reshufflePeriod > 0) return;
      Object.assign(memory, deal(swarm, settings.subswarmSize));
    },
  }),
  coefficients: (swarm, settings) => coefficientsNow(swarm, settings),
  display(swarm, { reshufflePeriod }, { subswarms, groups }) {
    if (hasMerged(swarm)) return { caption: msg('One swarm for the last tenth') };
    const wait = reshufflePeriod - (swarm.state.iteration % reshufflePeriod);
    return {
      caption: msg(
        '{count, plural, one {# sub-swarm} other {# sub-swarms}}, reshuffled in {iterations}',
        { count: subswarms.length, iterations: wait },
      ),
      groups,
      groupsName: msg('particles, by sub-swarm'),
    };
  },
});

export const card: Card = {
  id: 'dms',
  idea: msg(
    'The swarm is split into very small sub-swarms, which search apart and so stay varied. Every few iterations they are dealt afresh, which passes the good finds on, and for the last tenth of the budget all follow one best.',
  ),
  source: msg('after Liang and Suganthan 2005'),
  fidelity: msg(
    'Sub-swarms of three, a reshuffle every five iterations and the global last tenth come from a survey and a library’s description, not from the paper. The coefficients are the usual constriction values. There is no local search, which a later version adds.',
  ),
  drawn: msg('Each sub-swarm has its own shape and colour.'),
  scene: {
    problem: 'rastrigin',
    particles: 12,
    maxIterations: 100,
    speed: 2,
    layers: ['optimum', 'links'],
  },
  watch: msg(
    'The triangles of informants break up and re-form every five iterations, while nobody’s place or memory changes. At iteration 90 they become one swarm.',
  ),
};
