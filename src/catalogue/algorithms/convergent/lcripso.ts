// Locally convergent, rotationally invariant PSO, after Bonyadi and Michalewicz (2014). rp and rg
// are single numbers, and each z is a standard normal vector:
//
//   v ← ω v + φp rp (p′ − x) + φg rg (g′ − x)
//   p′ = p + k ‖p − x‖ z,   g′ = g + k ‖g − x‖ z

import type { Coefficients } from '../../../core/move.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { msg, verbatim } from '../../../locales/message.ts';
import { pow } from '../../../core/math/exponential.ts';
import { distance, square } from '../../../core/math/vectors.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { INERTIA, piece } from '../terms.ts';

/** Each particle's last distances from p and from g that were not 0. */
interface Gaps {
  readonly own: Float64Array;
  readonly social: Float64Array;
}

/** Brings a particle's gaps up to date. */
function measureGaps(
  { state, dimensions }: Swarm,
  particle: number,
  guide: number,
  gaps: Gaps,
): void {
  const { position: x, bestPosition: p } = state;
  const guideStart = guide * dimensions;
  let squaresToP = 0;
  let squaresToG = 0;
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    squaresToP += square(p[k] - x[k]);
    squaresToG += square(p[guideStart + d] - x[k]);
  }
  // Keeping the last gap when x is on the attractor is what stops the swarm from freezing.
  gaps.own[particle] = Math.sqrt(squaresToP) || gaps.own[particle];
  gaps.social[particle] = Math.sqrt(squaresToG) || gaps.social[particle];
}

/** `z` is room for the z of p and of g in the first coordinate, then in the second, and so on. */
function steer(
  swarm: Swarm,
  particle: number,
  { omega, phiP, phiG }: Coefficients,
  blur: number,
  gaps: Gaps,
  z: Float64Array,
): void {
  const { dimensions, random, trace } = swarm;
  const { position: x, velocity: v, bestPosition: p } = swarm.state;
  const guide = swarm.guide(particle);
  const guideStart = guide * dimensions;
  measureGaps(swarm, particle, guide, gaps);
  const blurP = blur * gaps.own[particle];
  const blurG = blur * gaps.social[particle];
  const rp = random.next();
  const rg = random.next();
  const pullP = phiP * rp;
  const pullG = phiG * rg;
  random.fillNormal(z);
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    const nearP = p[k] + blurP * z[2 * d];
    const nearG = p[guideStart + d] + blurG * z[2 * d + 1];
    const inertia = omega * v[k];
    const own = pullP * (nearP - x[k]);
    const social = pullG * (nearG - x[k]);
    v[k] = inertia + own + social;
    trace?.push({ r_p: rp, r_g: rg, blurP, blurG, 'p′': nearP, 'g′': nearG, inertia, own, social });
  }
}

export const lcripso = defineAlgorithm({
  id: 'lcripso',
  name: msg('LcRiPSO'),
  family: 'convergent',
  settings: {
    ...coefficientSettings,
    attractorBlur: setting({
      label: msg('Blur'),
      symbol: 'k',
      role: 'chance',
      help: msg('The deviation of the noise on p and g, as a fraction of the distance to each.'),
      type: real(0, 1),
      default: 0.15,
      defaultText: '0.227 / D^0.58',
      live: true,
      slider: { min: 0, max: 0.5, step: 0.005 },
    }),
  },
  // 0.91 · 0.51 / (S^0.21 D^0.58), with S = 30 particles, to three decimals.
  defaults: (dimensions) => ({ attractorBlur: Math.round(227 / pow(dimensions, 0.58)) / 1000 }),
  equation: [
    'v ← ',
    piece('inertia', 'ω v'),
    ' + ',
    piece('own', 'φ_p r_p (p′ − x)'),
    ' + ',
    piece('social', 'φ_g r_g (g′ − x)'),
  ],
  terms: [
    INERTIA,
    {
      id: 'own',
      role: 'own',
      notation: 'φ_p r_p (p′ − x)',
      uses: ['p'],
      factor: 'r_p',
      point: { symbol: 'p′', name: msg('blurred') },
    },
    {
      id: 'social',
      role: 'social',
      notation: 'φ_g r_g (g′ − x)',
      uses: ['g'],
      factor: 'r_g',
      point: { symbol: 'g′', name: msg('blurred') },
    },
  ],
  start({ size, landscape }): Gaps {
    const own = new Float64Array(size).fill(distance(landscape.lower, landscape.upper));
    return { own, social: own.slice() };
  },
  rules(swarm, settings, gaps) {
    const coefficients = coefficientsNow(swarm, settings);
    const { attractorBlur } = settings;
    const z = new Float64Array(2 * swarm.dimensions);
    return { steer: (particle) => steer(swarm, particle, coefficients, attractorBlur, gaps, z) };
  },
  legend: [
    { shape: 'ellipse', role: 'own', name: msg('blur of p') },
    { shape: 'ellipse', role: 'social', name: msg('blur of g') },
    { shape: 'point', role: 'own', name: msg('blurred p') },
    { shape: 'point', role: 'social', name: msg('blurred g') },
  ],
  moveMarks: ({ ownBest, guideBest, trace }) => [
    { shape: 'ellipse', role: 'social', centre: guideBest.position, radii: trace[0].blurG },
    { shape: 'ellipse', role: 'own', centre: ownBest.position, radii: trace[0].blurP },
    {
      shape: 'point',
      role: 'social',
      at: trace.map((entry) => entry['g′']),
      label: verbatim('g′'),
    },
    { shape: 'point', role: 'own', at: trace.map((entry) => entry['p′']), label: verbatim('p′') },
  ],
});

export const card: Card = {
  id: 'lcripso',
  idea: msg(
    'One random number for each pull makes PSO blind to the axes, but squeezes its search onto lines. This locally convergent, rotationally invariant PSO pulls towards random points near p and g instead, which restores every direction and favours none.',
  ),
  source: msg('after Bonyadi and Michalewicz 2014'),
  fidelity: msg(
    'Built from the paper’s abstract and two other people’s programs, which disagree about k. The default k is a recalled formula, taken at 30 particles. The single random numbers and the coefficients are recalled too, and a particle that has yet to leave p or g uses the box’s diagonal as its distance.',
  ),
  drawn: msg(
    'For the selected particle, or else the first, circles at one standard deviation round p and g, and the points p′ and g′ that were drawn.',
  ),
  scene: {
    problem: 'sphere',
    particles: 4,
    startLower: [-90, 60],
    startUpper: [90, 60],
    startVelocity: 'zero',
    inspect: 0,
    panel: 'inspector',
    speed: 2,
  },
  watch: msg(
    'The swarm starts at rest on a line that misses the minimum, and the blur takes it off that line. Set k to 0 and restart: that is Wilke’s linear rule, which never leaves it.',
  ),
};
