// For searches in which each point works alone.

import { msg } from '../../../../locales/message.ts';
import type { Network } from '../../../../core/network.ts';
import { because } from '../../../../core/settings/part.ts';
import { listedNetwork } from '../../../topologies/listedNetwork.ts';
import type { Term } from '../../../../core/algorithm.ts';

export const NO_VELOCITY = because(
  msg('It must be left out with {part}, because it has no velocity.'),
  'vmax',
  'startVelocity',
);

/** The shared settings that such a search has no use for. */
export const UNUSED_WHEN_INDEPENDENT = {
  ...NO_VELOCITY,
  ...because(
    msg('It must be left out with {part}, because each point works alone.'),
    'topology',
    'update',
    'reevaluate',
  ),
  walls: msg('It must be left out with {part}, because it keeps inside the box.'),
};

export const noLinks = (): Network => listedNetwork(() => []);

export const JUMP: Term = {
  id: 'jump',
  role: 'chance',
  notation: 'u − x',
  point: { symbol: 'u', name: msg('new start') },
};
