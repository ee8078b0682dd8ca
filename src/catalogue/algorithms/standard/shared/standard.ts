// What Standard PSO 2006, 2007 and 2011 have in common (Clerc 2012).

import { msg } from '../../../../locales/message.ts';
import type { Swarm } from '../../../../core/Swarm.ts';
import { setting } from '../../../../core/settings/declaration.ts';
import { onOff } from '../../../../core/settings/valueTypes.ts';
import { rowOf } from '../../../../core/population.ts';
import type { RandomLinks } from '../../../topologies/adaptiveRandom.ts';
import { coefficientSettings } from '../../coefficients.ts';
import type { Display, Overlay } from '../../../../core/algorithm.ts';

const { omega, phiP, phiG } = coefficientSettings;
export const standardSettings = { omega, phiP, phiG };

export const shuffleTurns = setting({
  label: msg('Shuffle the turns'),
  help: msg('Whether the particles move in a new random order in each iteration.'),
  type: onOff,
  default: true,
  live: true,
});

export const turnOrder = ({ random, size }: Swarm, isShuffled: boolean): Int32Array | undefined =>
  isShuffled ? random.permutation(size) : undefined;

export const STANDARD_DEFAULTS = {
  omega: 1 / (2 * Math.LN2),
  phiP: 0.5 + Math.LN2,
  phiG: 0.5 + Math.LN2,
  topology: 'adaptive-random',
} as const;

export const standardSize = (dimensions: number): number =>
  10 + Math.floor(2 * Math.sqrt(dimensions));

/** Whether the random links have just changed, and whom they let the leader inform. */
export function showLinks(swarm: Swarm): Display {
  const { state, topology } = swarm;
  if (topology.id !== 'adaptive-random') return {};
  const { heard, areNew } = state.topologyMemory as RandomLinks;
  const from = rowOf(swarm, state.position, state.leader);
  return {
    caption: msg(areNew ? 'Links newly drawn' : 'The best improved: links kept'),
    marks: heard.flatMap((informants, i): Overlay[] =>
      i !== state.leader && informants.includes(state.leader)
        ? [{ shape: 'line', role: 'social', from, to: rowOf(swarm, state.position, i) }]
        : [],
    ),
  };
}
