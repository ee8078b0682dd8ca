// The fully informed particle swarm: Mendes, Kennedy and Neves (2004).
//
//   v ← χ (v + (φ/n) Σ rk (pk − x)),  over the n informants k, with rk drawn per coordinate

import { piece } from '../terms.ts';
import type { Swarm, TraceEntry } from '../../../core/Swarm.ts';
import { msg } from '../../../locales/message.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { onOff } from '../../../core/settings/valueTypes.ts';
import { defineAlgorithm, type Card, type Overlay } from '../../../core/algorithm.ts';
import { CONSTRICTED, constrictionSettings } from './shared/constriction.ts';
import { range } from '../groups.ts';
import { traced } from './shared/traced.ts';

const MAX_LINES = 30;

/** Coordinate d of each guide's best, keyed by its place in the list, with their number and mean. */
function traceOfBests({ state, dimensions }: Swarm, guides: number[], d: number): TraceEntry {
  const bests = guides.map((guide) => state.bestPosition[guide * dimensions + d]);
  const n = guides.length;
  return { ...Object.fromEntries(bests.entries()), n, c: bests.reduce((a, b) => a + b) / n };
}

/** `r` holds a random number for each guide in the first coordinate, then in the second, and so on. */
function steer(
  swarm: Swarm,
  particle: number,
  guides: number[],
  r: Float64Array,
  chi: number,
  phi: number,
): void {
  const { dimensions, trace } = swarm;
  const { position: x, velocity: v, bestPosition: p } = swarm.state;
  const n = guides.length;
  const pull = chi * (phi / n);
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    const here = x[k];
    let pulls = 0;
    for (let j = 0; j < n; j++) pulls += r[d * n + j] * (p[guides[j] * dimensions + d] - here);
    const inertia = chi * v[k];
    const social = pull * pulls;
    v[k] = inertia + social;
    trace?.push({ ...traceOfBests(swarm, guides, d), inertia, social });
  }
}

function guidesOf({ network }: Swarm, particle: number, informsItself: boolean): number[] {
  const heard = network.informants(particle);
  // One that hears nobody else has only itself to go by.
  return informsItself || heard.length === 1 ? heard : heard.filter((one) => one !== particle);
}

export const fips = defineAlgorithm({
  id: 'fips',
  name: msg('Fully informed (FIPS)'),
  family: 'learning',
  settings: {
    ...constrictionSettings,
    informsItself: setting({
      label: msg('Hears itself too'),
      help: msg('Whether a particle counts its own best among its guides.'),
      type: onOff,
      default: false,
      live: true,
    }),
  },
  maxParticles: 1000,
  defaults: () => ({ topology: 'von-neumann' }),
  equation: ['v ← ', piece('inertia', 'χ v'), ' + ', piece('social', 'χ (φ/n) Σ r_k (p_k − x)')],
  terms: [
    CONSTRICTED,
    {
      id: 'social',
      role: 'social',
      notation: 'χ (φ/n) Σ r_k (p_k − x)',
      point: { symbol: 'c', name: msg('mean of the bests') },
    },
  ],
  rules(swarm, { constrictionFactor: chi, totalPull: phi, informsItself }) {
    const { dimensions, random } = swarm;
    let r = new Float64Array(0);
    return {
      steer(particle) {
        const guides = guidesOf(swarm, particle, informsItself);
        if (r.length !== guides.length * dimensions)
          r = new Float64Array(guides.length * dimensions);
        random.fill(r);
        steer(swarm, particle, guides, r, chi, phi);
      },
    };
  },
  legend: [
    { shape: 'line', role: 'own', name: msg('to an informant’s best') },
    { shape: 'point', role: 'social', name: msg('mean of those bests') },
  ],
  moveMarks: (move) => [
    ...range(Math.min(move.trace[0].n, MAX_LINES)).map((k): Overlay => ({
      shape: 'line',
      role: 'own',
      from: move.position,
      to: traced(move, `${k}`),
    })),
    { shape: 'point', role: 'social', at: traced(move, 'c'), label: msg('mean') },
  ],
});

export const card: Card = {
  id: 'fips',
  idea: msg(
    'A particle is pulled towards the best places of all its informants at once, not only towards the best of them. On average it heads for their mean, however good or bad each one is, so the topology matters more than in any other swarm.',
  ),
  source: msg('Mendes, Kennedy and Neves 2004'),
  fidelity: msg(
    'The unweighted rule, checked against a technical report on it and the pagmo library, not against the paper. By default a particle does not hear itself, as in pagmo; one with no other informant does.',
  ),
  drawn: msg(
    'Lines from one particle to the bests of its informants, and the mean of those bests.',
  ),
  scene: {
    problem: 'sphere',
    particles: 20,
    inspect: 0,
    panel: 'inspector',
    speed: 1,
    follow: true,
  },
  watch: msg(
    'Four memories pull at once, and none counts for more because it is better. Choose the global topology and the whole swarm falls in on its own centre.',
  ),
};
