import { adaptiveRandom } from './adaptiveRandom.ts';
import { clubs } from './clubs.ts';
import type { Topology } from '../../core/topology.ts';
import { global } from './global.ts';
import { growing } from './growing.ts';
import { islands } from './islands.ts';
import { nearest } from './nearest.ts';
import { ring } from './ring.ts';
import { ringK } from './ringK.ts';
import { stochasticStar } from './stochasticStar.ts';
import { vonNeumann } from './vonNeumann.ts';
import { wheel } from './wheel.ts';

export const topologies = [
  global,
  ring,
  vonNeumann,
  ringK,
  wheel,
  nearest,
  growing,
  adaptiveRandom,
  stochasticStar,
  clubs,
  islands,
];

export const topologyById = (id: string): Topology => topologies.find((one) => one.id === id)!;
