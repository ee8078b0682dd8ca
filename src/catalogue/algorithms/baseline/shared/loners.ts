// For searches in which each point works alone.

import type { Network } from '../../../../core/network.ts';
import { because } from '../../../../core/settings/part.ts';
import { listedNetwork } from '../../../topologies/listedNetwork.ts';
import type { Term } from '../../../../core/algorithm.ts';

export const NO_VELOCITY = because('it has no velocity', 'vmax', 'startVelocity');

export const LONERS_LACK = {
  ...NO_VELOCITY,
  ...because('each point works alone', 'topology', 'update', 'reevaluate'),
  walls: 'it keeps inside the box',
};

export const noLinks = (): Network => listedNetwork(() => []);

export const JUMP: Term = {
  id: 'jump',
  role: 'chance',
  notation: 'u − x',
  point: { symbol: 'u', name: 'new start' },
};
