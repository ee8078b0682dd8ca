// Perturbed PSO, after Zhao (2010). Each particle follows its own blurred copy of g, where L is the
// box's width and z is standard normal for each coordinate:
//
//   v ← ω v + φp rp (p − x) + φg rg (g′ − x),   g′ = g + σ L z

import { msg, verbatim } from '../../../locales/message.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { choice, real } from '../../../core/settings/valueTypes.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { INERTIA, OWN, piece } from '../terms.ts';

const share = real(0, 1);

/** Fills `blurred` with a particle's g′. `blurs` holds σ L. */
function blurGuide(
  swarm: Swarm,
  particle: number,
  blurs: Float64Array,
  blurred: Float64Array,
): void {
  const { dimensions, random } = swarm;
  const p = swarm.state.bestPosition;
  const guideStart = swarm.guide(particle) * dimensions;
  random.fillNormal(blurred);
  for (let d = 0; d < dimensions; d++) blurred[d] = p[guideStart + d] + blurs[d] * blurred[d];
}

export const perturbed = defineAlgorithm({
  id: 'perturbed',
  name: msg('Perturbed PSO'),
  family: 'stagnation',
  settings: {
    ...coefficientSettings,
    widestBlur: setting({
      label: msg('Widest blur'),
      symbol: 'σ',
      role: 'chance',
      help: msg('The largest deviation of the noise on g, as a fraction of the box’s width.'),
      type: share,
      default: 0.15,
      live: true,
      slider: { min: 0, max: 0.3, step: 0.005 },
    }),
    narrowestBlur: setting({
      label: msg('Narrowest blur'),
      help: msg('The smallest deviation of the noise on g, as a fraction of the box’s width.'),
      type: share,
      default: 0.001,
      live: true,
    }),
    blurSchedule: setting({
      label: msg('Blur goes down'),
      help: msg('How the blur gets from widest to narrowest as the budget is used up.'),
      type: choice([
        { id: 'max-min', name: msg('At half-time') },
        { id: 'linear', name: msg('Linearly') },
        { id: 'random', name: msg('At random') },
      ]),
      default: 'max-min',
      live: true,
    }),
  },
  needsBudget: true,
  supportsLinkProbability: true,
  equation: [
    'v ← ',
    piece('inertia', 'ω v'),
    ' + ',
    piece('own', 'φ_p r_p (p − x)'),
    ' + ',
    piece('social', 'φ_g r_g (g′ − x)'),
  ],
  terms: [
    INERTIA,
    OWN,
    {
      id: 'social',
      role: 'social',
      notation: 'φ_g r_g (g′ − x)',
      uses: ['g'],
      factor: 'r_g',
      point: { symbol: 'g′', name: msg('blurred') },
    },
  ],
  rules(swarm, settings) {
    const { dimensions, landscape, progress, random, trace } = swarm;
    const { widestBlur, narrowestBlur, blurSchedule } = settings;
    const narrowed =
      blurSchedule === 'random'
        ? random.next()
        : blurSchedule === 'linear'
          ? progress
          : Number(progress >= 0.5);
    const sigma = widestBlur * (1 - narrowed) + narrowestBlur * narrowed;
    const blurs = landscape.lower.map((_, d) => sigma * landscape.width(d));
    const steer = velocityRule(swarm, coefficientsNow(swarm, settings));
    const blurred = new Float64Array(dimensions);
    return {
      steer(particle) {
        blurGuide(swarm, particle, blurs, blurred);
        steer(particle, blurred);
        trace?.splice(-dimensions).forEach((entry, d) => {
          trace.push({ ...entry, 'g′': blurred[d], blur: blurs[d] });
        });
      },
    };
  },
  legend: [
    { shape: 'ellipse', role: 'chance', name: msg('blur of g') },
    { shape: 'point', role: 'social', name: msg('blurred g') },
  ],
  moveMarks: ({ guideBest, trace }) => [
    {
      shape: 'ellipse',
      role: 'chance',
      centre: guideBest.position,
      radii: trace.map(({ blur }) => blur),
    },
    {
      shape: 'point',
      role: 'social',
      at: trace.map((entry) => entry['g′']),
      label: verbatim('g′'),
    },
  ],
});

export const card: Card = {
  id: 'perturbed',
  idea: msg(
    'The best point so far is treated as only roughly right: each particle is pulled towards a random point near it. The blur is wide at first, so that the swarm cannot collapse, and narrow at the end, so that it can refine.',
  ),
  source: msg('after Zhao 2010'),
  fidelity: msg(
    'The paper’s abstract confirms a perturbed best and the three schedules. The Gaussian, the values and the switch at half-time are recalled. Here σ is a fraction of the box’s width, and the random schedule draws it once in each iteration.',
  ),
  drawn: msg(
    'An ellipse at one standard deviation round g, and the point g′ that the selected particle, or else the first, drew from it.',
  ),
  scene: { problem: 'ackley', blurSchedule: 'linear', maxIterations: 150, speed: 8 },
  watch: msg(
    'The swarm stays wider than the blur, however good its best is, and closes in only as the budget runs out.',
  ),
};
