import { msg, coded } from '../../../../locales/message.ts';
import type { Network } from '../../../../core/network.ts';
import { setting } from '../../../../core/settings/declaration.ts';
import { SettingsError } from '../../../../core/settings/SettingsError.ts';
import { whole } from '../../../../core/settings/valueTypes.ts';
import { coefficientSettings } from '../../coefficients.ts';
import { bestOf } from '../../../topologies/listedNetwork.ts';

export const subswarmSettings = {
  ...coefficientSettings,
  subswarmSize: setting({
    label: msg('Size of a sub-swarm'),
    help: msg('How many particles share their bests with each other.'),
    type: whole(2, 100),
    default: 3,
    live: false,
    slider: { min: 2, max: 10, step: 1 },
  }),
};

export function checkRoom(settings: { particles: number; subswarmSize: number }): void {
  const { particles, subswarmSize } = settings;
  if (particles >= subswarmSize) return;
  const requirement = coded(
    'too-few-particles',
    'It must be at least {min}, to fill one sub-swarm.',
    { min: subswarmSize },
  );
  throw new SettingsError('particles', particles, requirement, ['subswarmSize']);
}

/** Each hears its own sub-swarm and nobody else. */
export const subswarmNetwork = (membersWith: (particle: number) => number[]): Network => ({
  informants: membersWith,
  guide: (particle, bestCost) => bestOf(membersWith(particle), bestCost, particle),
});
