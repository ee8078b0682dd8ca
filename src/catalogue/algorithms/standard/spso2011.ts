// Standard PSO 2011 (Clerc 2012): a random point of a sphere in place of per-coordinate pulls.
//
//   G = x + c (p − x) / 3 + c (g − x) / 3,   or x + c (p − x) / 2 where g is its own p
//   x′ = G + U(0, 1) |G − x| · (a random direction)
//   v ← ω v + (x′ − x)

import type { Coefficients } from '../../../core/move.ts';
import type { Swarm, TraceEntry } from '../../../core/Swarm.ts';
import { msg, verbatim } from '../../../locales/message.ts';
import { distance, emptyVectors, square } from '../../../core/math/vectors.ts';
import { defineAlgorithm, type Card, type Term } from '../../../core/algorithm.ts';
import { INERTIA, piece } from '../terms.ts';
import {
  showLinks,
  shuffleTurns,
  STANDARD_DEFAULTS,
  standardSettings,
  turnOrder,
} from './shared/standard.ts';

// Inertia comes last, so that the arrows lead from x to G, and on to x′.
const terms: Term[] = [
  { id: 'alone', role: 'own', notation: 'φ_p (p − x)/2', uses: ['p'], pullsTowards: 'p' },
  { id: 'own', role: 'own', notation: 'φ_p (p − x)/3', uses: ['p'], pullsTowards: 'p' },
  { id: 'social', role: 'social', notation: 'φ_g (g − x)/3', uses: ['g'], pullsTowards: 'g' },
  { id: 'chance', role: 'chance', notation: 'x′ − G', point: { symbol: 'G', name: msg('centre') } },
  INERTIA,
];

/** `toCentre` and `direction` are room to work in. */
function steer(
  swarm: Swarm,
  particle: number,
  coefficients: Coefficients,
  toCentre: Float64Array,
  direction: Float64Array,
): void {
  const { dimensions, random, trace } = swarm;
  const { position: x, velocity: v, bestPosition: p } = swarm.state;
  // The signs make V8 unbox each number once.
  const omega = +coefficients.omega;
  const phiP = +coefficients.phiP;
  const phiG = +coefficients.phiG;
  const guide = swarm.guide(particle);
  const guideStart = guide * dimensions;
  const isAlone = guide === particle;
  const pulls: TraceEntry[] | null = trace && [];
  random.fillNormal(direction);
  let squaredRadius = 0;
  let squaredLength = 0;
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    const own = (phiP * (p[k] - x[k])) / (isAlone ? 2 : 3);
    const social = isAlone ? 0 : (phiG * (p[guideStart + d] - x[k])) / 3;
    squaredRadius += square(own + social);
    squaredLength += square(direction[d]);
    toCentre[d] = own + social;
    pulls?.push({ ...(isAlone ? { alone: own } : { own, social }), G: x[k] + own + social });
  }
  // The distance from G is uniform, not the volume, so points crowd the centre.
  const scale = random.next() * Math.sqrt(squaredRadius / (squaredLength || 1));
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    const chance = scale * direction[d];
    const inertia = omega * v[k];
    v[k] = toCentre[d] + chance + inertia;
    trace?.push({ ...pulls?.[d], chance, inertia });
  }
}

export const spso2011 = defineAlgorithm({
  id: 'spso-2011',
  name: msg('Standard PSO 2011'),
  family: 'standard',
  settings: { ...standardSettings, shuffleTurns },
  equation: [
    'v ← ',
    piece('own', 'φ_p (p − x)/3'),
    ' + ',
    piece('social', 'φ_g (g − x)/3'),
    ' + ',
    piece('chance', '(x′ − G)'),
    ' + ',
    piece('inertia', 'ω v'),
  ],
  terms,
  defaults: () => ({
    ...STANDARD_DEFAULTS,
    particles: 40,
    startVelocity: 'diff',
    walls: 'damp',
    linkDrawing: 'pairs',
  }),
  rules(swarm, { omega, phiP, phiG, shuffleTurns: isShuffled }) {
    const coefficients = { omega, phiP, phiG };
    const [toCentre, direction] = emptyVectors(2, swarm.dimensions);
    return {
      order: turnOrder(swarm, isShuffled),
      steer: (particle) => steer(swarm, particle, coefficients, toCentre, direction),
    };
  },
  legend: [
    { shape: 'ellipse', role: 'chance', name: msg('sphere of one move') },
    { shape: 'point', role: 'chance', name: msg('its centre and draw') },
  ],
  display: (swarm) => ({ caption: showLinks(swarm).caption }),
  moveMarks({ position, trace }) {
    const centre = trace.map(({ G }) => G);
    return [
      { shape: 'ellipse', role: 'chance', centre, radii: distance(centre, position) },
      { shape: 'point', role: 'chance', at: centre, label: verbatim('G') },
      {
        shape: 'point',
        role: 'chance',
        at: trace.map(({ G, chance }) => G + chance),
        label: verbatim('x′'),
      },
    ];
  },
});

export const card: Card = {
  id: 'spso-2011',
  idea: msg(
    'Random numbers drawn for each coordinate make a swarm favour the axes. This standard draws a point x′ from a sphere instead, which is centred on G, between the particle and its two bests, and looks the same from every direction.',
  ),
  source: msg('Standard PSO 2011, as described by Clerc 2012'),
  fidelity: msg(
    'Follows Clerc’s description and C program, without their options to rescale the box to a cube and to round coordinates. The description shuffles the turns; the program ships with that off. The one pull c appears here as two equal ones.',
  ),
  drawn: msg(
    'The sphere of one particle’s next move, with its centre G and the point x′ that was drawn from it.',
  ),
  scene: { problem: 'rosenbrock', inspect: 0, panel: 'inspector', speed: 1, follow: true },
  watch: msg(
    'The pulls lead to G, and the sphere about G passes through the particle. Chance picks x′ inside it, and inertia carries on from there.',
  ),
};
