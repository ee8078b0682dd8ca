import { msg } from '../../locales/message.ts';
import type { Swarm } from '../../core/Swarm.ts';
import type { Coefficients } from '../../core/move.ts';
import { setting, type ValuesOf } from '../../core/settings/declaration.ts';
import { choice, real, optionalReal } from '../../core/settings/valueTypes.ts';

const PULL_RANGE = { min: -1, max: 4, step: 0.01 };

export const coefficientSettings = {
  omega: setting({
    label: msg('Inertia'),
    symbol: 'ω',
    role: 'inertia',
    help: msg(
      'How much of its velocity a particle keeps. High values explore, low ones settle. Also called w.',
    ),
    type: real(),
    default: 0.7298,
    live: true,
    slider: { min: -1, max: 1.5, step: 0.01 },
  }),
  phiP: setting({
    label: msg('Pull to own best'),
    symbol: 'φ_p',
    role: 'own',
    help: msg(
      'How hard a particle is drawn to the best place it has visited. Also called c1, the cognitive weight.',
    ),
    type: real(),
    default: 1.49618,
    live: true,
    slider: PULL_RANGE,
  }),
  phiG: setting({
    label: msg('Pull to neighbours’ best'),
    symbol: 'φ_g',
    role: 'social',
    help: msg(
      'How hard a particle is drawn to the best place its informants know. Also called c2, the social weight.',
    ),
    type: real(),
    default: 1.49618,
    live: true,
    slider: PULL_RANGE,
  }),
  omegaEnd: setting({
    label: msg('Final inertia'),
    help: msg(
      'Inertia moves linearly from ω to this value as the iteration or evaluation limit is used up.',
    ),
    type: optionalReal(),
    default: null,
    live: true,
  }),
};

export const randomness = setting({
  label: msg('Random numbers'),
  help: msg(
    'Whether rp and rg are drawn afresh for each coordinate, or once for the whole vector.',
  ),
  type: choice([
    { id: 'per-coordinate', name: msg('Per coordinate') },
    { id: 'per-vector', name: msg('Per vector') },
  ]),
  default: 'per-coordinate',
  live: true,
});

type CoefficientSettings = ValuesOf<typeof coefficientSettings>;

/** ω as it stands, on its way to `omegaEnd` if that is set. */
export function inertiaNow(
  { progress }: Pick<Swarm, 'progress'>,
  { omega, omegaEnd }: Pick<CoefficientSettings, 'omega' | 'omegaEnd'>,
): number {
  return omegaEnd === null ? omega : omega * (1 - progress) + omegaEnd * progress;
}

export const coefficientsNow = (swarm: Swarm, settings: CoefficientSettings): Coefficients => ({
  omega: inertiaNow(swarm, settings),
  phiP: settings.phiP,
  phiG: settings.phiG,
});
