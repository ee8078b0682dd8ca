import { msg } from '../../../../locales/message.ts';
import { setting } from '../../../../core/settings/declaration.ts';
import { real } from '../../../../core/settings/valueTypes.ts';
import type { Term } from '../../../../core/algorithm.ts';

/** For rules of the form v ← χ (v + pulls), in which several guides share one total pull. */
export const constrictionSettings = {
  constrictionFactor: setting({
    label: msg('Constriction'),
    symbol: 'χ',
    role: 'inertia',
    help: msg('Scales the old velocity and the pulls alike.'),
    type: real(-10, 10),
    default: 0.7298,
    live: true,
    slider: { min: 0, max: 1, step: 0.01 },
  }),
  totalPull: setting({
    label: msg('Total pull'),
    symbol: 'φ',
    role: 'social',
    help: msg('Shared equally among a particle’s guides.'),
    type: real(-100, 100),
    default: 4.1,
    live: true,
    slider: { min: 0, max: 8, step: 0.1 },
  }),
};

export const CONSTRICTED: Term = { id: 'inertia', role: 'inertia', notation: 'χ v', uses: ['v'] };
