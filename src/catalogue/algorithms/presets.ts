import { type Message, msg } from '../../locales/message.ts';
import type { topologies } from '../topologies/list.ts';
import { coefficientSettings, randomness } from './coefficients.ts';
import type { ValuesOf } from '../../core/settings/declaration.ts';
import type { SwarmSettings } from '../../core/settings/swarmSettings.ts';

export interface Preset {
  readonly id: string;
  readonly name: Message;
  /** What to expect. */
  readonly summary: Message;
  readonly settings: Partial<
    { topology: (typeof topologies)[number]['id'] } & SwarmSettings &
      ValuesOf<typeof coefficientSettings & { randomness: typeof randomness }>
  >;
}

/** Presets are for basic PSO. Every one sets all of these, so that none inherits from the one before. */
const CONSTRICTION = {
  omega: 0.7298,
  phiP: 1.49618,
  phiG: 1.49618,
  omegaEnd: null,
  vmax: null,
  vmaxLength: null,
  walls: 'clamp',
  randomness: 'per-coordinate',
} as const;

export const presets: readonly Preset[] = [
  {
    id: 'constriction',
    name: msg('Constriction'),
    summary: msg('The usual choice: explores, then settles.'),
    settings: CONSTRICTION,
  },
  {
    id: 'original',
    name: msg('1995 original'),
    summary: msg('No friction, only a cap: never settles.'),
    settings: { ...CONSTRICTION, omega: 1, phiP: 2, phiG: 2, vmax: 0.2 },
  },
  {
    id: 'falling-inertia',
    name: msg('Falling inertia'),
    summary: msg('Wide search first, fine search last.'),
    settings: { ...CONSTRICTION, omega: 0.9, omegaEnd: 0.4, phiP: 2, phiG: 2, vmax: 0.2 },
  },
  {
    id: 'own-best-only',
    name: msg('Own best only'),
    summary: msg('Nobody listens, so each ends alone.'),
    settings: { ...CONSTRICTION, phiG: 0 },
  },
  {
    id: 'social-only',
    name: msg('Social only'),
    summary: msg('Quick to gather, easy to trap.'),
    settings: { ...CONSTRICTION, phiP: 0 },
  },
  {
    id: 'linear',
    name: msg('Wilke’s linear rule'),
    summary: msg('Ignores the axes, but collapses onto lines.'),
    settings: { ...CONSTRICTION, randomness: 'per-vector' },
  },
  {
    id: 'bratton-kennedy',
    name: msg('Bratton and Kennedy'),
    summary: msg('The 2007 standard: 50 on a ring, free to fly.'),
    settings: {
      ...CONSTRICTION,
      omega: 0.72984,
      phiP: 1.496172,
      phiG: 1.496172,
      walls: 'fly',
      topology: 'ring',
      particles: 50,
      update: 'async',
    },
  },
  {
    id: 'explosive',
    name: msg('Explosive'),
    summary: msg('No walls, and the swings keep growing.'),
    settings: { ...CONSTRICTION, omega: 1.1, phiP: 2, phiG: 2, walls: 'none' },
  },
];
