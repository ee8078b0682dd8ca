// Bare Bones PSO: Kennedy (2003). For each coordinate, with z standard normal:
//
//   x ← (p + g)/2 + |p − g| z
//
// The modified form copies the coordinate from p instead, half of the time.

import { piece } from '../terms.ts';
import type { Swarm } from '../../../core/Swarm.ts';
import { msg } from '../../../locales/message.ts';
import { setting } from '../../../core/settings/declaration.ts';
import { because } from '../../../core/settings/part.ts';
import { choice } from '../../../core/settings/valueTypes.ts';
import { defineAlgorithm, type Card } from '../../../core/algorithm.ts';

/** Fills `position`, first with z and then with where the particle goes. */
function nextPosition(
  swarm: Swarm,
  particle: number,
  isModified: boolean,
  position: Float64Array,
): Float64Array {
  const { dimensions, random, trace } = swarm;
  const { position: x, bestPosition: p } = swarm.state;
  const guideStart = swarm.guide(particle) * dimensions;
  // The modified form draws z only where its coin says so.
  if (!isModified) random.fillNormal(position);
  for (let d = 0, k = particle * dimensions; d < dimensions; d++, k++) {
    if (isModified && random.next() < 0.5) {
      position[d] = p[k];
      trace?.push({ own: p[k] - x[k] });
      continue;
    }
    const g = p[guideStart + d];
    const z = isModified ? random.normal() : position[d];
    const middle = (p[k] + g) / 2;
    const chance = Math.abs(p[k] - g) * z;
    position[d] = middle + chance;
    trace?.push({ z, social: middle - x[k], chance });
  }
  return position;
}

export const bareBones = defineAlgorithm({
  id: 'bare-bones',
  name: msg('Bare Bones'),
  family: 'simpler',
  settings: {
    bareBonesForm: setting({
      label: msg('Form'),
      role: 'own',
      help: msg('The modified form copies each coordinate from the own best half of the time.'),
      type: choice([
        { id: 'plain', name: msg('Plain') },
        { id: 'modified', name: msg('Modified') },
      ]),
      default: 'plain',
      live: true,
    }),
  },
  without: because(
    msg('It must be left out with {part}, because it has no velocity.'),
    'vmax',
    'startVelocity',
  ),
  equation: ['x ← ', piece('social', '(p + g)/2'), ' + ', piece('chance', '|p − g| z')],
  terms: [
    { id: 'own', role: 'own', notation: 'p − x', uses: ['p'] },
    { id: 'social', role: 'social', notation: '(p + g)/2 − x', uses: ['p', 'g'] },
    { id: 'chance', role: 'chance', notation: '|p − g| z', uses: ['p', 'g'], factor: 'z' },
  ],
  rules(swarm, { bareBonesForm }) {
    const isModified = bareBonesForm === 'modified';
    const position = new Float64Array(swarm.dimensions);
    return {
      steer: (particle) => ({ position: nextPosition(swarm, particle, isModified, position) }),
    };
  },
  legend: [
    { shape: 'ellipse', role: 'chance', name: msg('spread of one move') },
    { shape: 'line', role: 'social', name: msg('from p to g') },
    { shape: 'point', role: 'chance', name: msg('their midpoint') },
  ],
  moveMarks({ ownBest: { position: p }, guideBest: { position: g } }) {
    const centre = p.map((_, d) => (p[d] + g[d]) / 2);
    const radii = p.map((_, d) => Math.abs(p[d] - g[d]));
    return [
      { shape: 'ellipse', role: 'chance', centre, radii, label: msg('1 standard deviation') },
      { shape: 'line', role: 'social', from: p, to: g },
      { shape: 'point', role: 'chance', at: centre },
    ];
  },
});

export const card: Card = {
  id: 'bare-bones',
  idea: msg(
    'There is no velocity and nothing to tune: each new position is drawn from a Gaussian centred half-way between p and g. Its width is the gap between the two, so the search narrows as the memories come to agree.',
  ),
  source: msg('Kennedy 2003'),
  fidelity: msg(
    'Both forms, as Engelbrecht (2010) states them. Kennedy ran 20 particles on a von Neumann grid; the default here is the global topology.',
  ),
  drawn: msg(
    'The Gaussian of the selected particle, or else the first: its centre, and an ellipse at one standard deviation.',
  ),
  scene: { problem: 'sphere', inspect: 0, panel: 'inspector', speed: 1, follow: true },
  watch: msg(
    'Where a particle stands has no bearing on where it lands. The ellipse is thin along any axis on which p and g agree, and for the leader it is a point.',
  ),
};
