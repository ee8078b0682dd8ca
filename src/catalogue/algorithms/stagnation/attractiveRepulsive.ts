// Attractive and repulsive PSO, after Riget and Vesterstrøm (2002).
//
//   v ← ω v + s φp rp (p − x) + s φg rg (g − x)
//
// The sign s turns to −1 when diversity falls below one threshold, and back to +1 above another.

import { msg, coded } from '../../../locales/message.ts';
import { spatialDiversity } from '../../../core/diversity.ts';
import { distance } from '../../../core/math/vectors.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { SettingsError } from '../../../core/settings/SettingsError.ts';
import { real } from '../../../core/settings/valueTypes.ts';
import { coefficientSettings, coefficientsNow } from '../coefficients.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';
import { velocityRule } from '../basic/basic.ts';
import { INERTIA, OWN, SOCIAL, piece } from '../terms.ts';

/** No swarm inside the box is more diverse than 0.5. */
const threshold = real(0, 0.5);

export const attractiveRepulsive = defineAlgorithm({
  id: 'attractive-repulsive',
  name: msg('Attractive-repulsive PSO'),
  family: 'stagnation',
  settings: {
    ...coefficientSettings,
    repelBelow: setting({
      label: msg('Repel below'),
      role: 'chance',
      help: msg('The pulls turn into pushes when diversity falls below this.'),
      type: threshold,
      default: 5e-6,
      live: true,
    }),
    attractAbove: setting({
      label: msg('Attract above'),
      help: msg('The pushes turn back into pulls when diversity rises above this.'),
      type: threshold,
      default: 0.25,
      live: true,
    }),
  },
  minParticles: 2,
  supportsLinkProbability: true,
  check({ repelBelow, attractAbove }) {
    if (repelBelow > attractAbove) {
      const requirement = coded('bounds-reversed', 'It must be at most attractAbove ({max}).', {
        max: attractAbove,
      });
      throw new SettingsError('repelBelow', repelBelow, requirement, ['attractAbove']);
    }
  },
  equation: [
    'v ← ',
    piece('inertia', 'ω v'),
    ' ± ',
    piece('own', 'φ_p r_p (p − x)'),
    ' ± ',
    piece('social', 'φ_g r_g (g − x)'),
  ],
  terms: [
    INERTIA,
    { ...OWN, notation: '± φ_p r_p (p − x)' },
    { ...SOCIAL, notation: '± φ_g r_g (g − x)' },
  ],
  start: (): { sign: number } => ({ sign: 1 }),
  rules(swarm, settings, phase) {
    const { omega, phiP, phiG } = coefficientsNow(swarm, settings);
    return {
      steer: velocityRule(swarm, { omega, phiP: phase.sign * phiP, phiG: phase.sign * phiG }),
      after() {
        const spread = spatialDiversity(swarm);
        if (spread < settings.repelBelow) phase.sign = -1;
        if (spread > settings.attractAbove) phase.sign = 1;
      },
    };
  },
  legend: [{ shape: 'ellipse', role: 'chance', name: msg('spread at which it turns') }],
  display(swarm, { repelBelow, attractAbove }, { sign }) {
    const { state, size, dimensions, landscape } = swarm;
    const centre = new Float64Array(dimensions);
    state.position.forEach((x, k) => (centre[k % dimensions] += x / size));
    const radii =
      (sign > 0 ? repelBelow : attractAbove) * distance(landscape.lower, landscape.upper);
    return {
      caption: msg(
        sign > 0 ? 'Attracting, diversity {diversity}' : 'Repelling, diversity {diversity}',
        { diversity: spatialDiversity(swarm).toPrecision(2) },
      ),
      marks: [{ shape: 'ellipse', role: 'chance', centre, radii, label: msg('turns here') }],
    };
  },
});

export const card: Card = {
  id: 'attractive-repulsive',
  idea: msg(
    'The swarm watches its own diversity: the particles’ mean distance from their centre, as a fraction of the box’s diagonal. When that gets too low, both pulls turn into pushes until the swarm has spread out again.',
  ),
  source: msg('after Riget and Vesterstrøm 2002'),
  fidelity: msg(
    'The switch and its thresholds are those of other people’s programs, not checked against the paper. Dividing by the box’s diagonal is recalled, and the coefficients are those of basic PSO here.',
  ),
  drawn: msg(
    'The caption names the phase. The phase turns when the particles’ mean distance from their centre crosses the circle.',
  ),
  scene: { problem: 'ackley', repelBelow: 0.02, speed: 8 },
  watch: msg(
    'The swarm breathes: it gathers slowly, bursts apart in a few iterations, and gathers again. The memories stay, so nothing that it has found is lost.',
  ),
};
