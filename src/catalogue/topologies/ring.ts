import { msg } from '../../locales/message.ts';
import { defineTopology } from '../../core/topology.ts';
import { fixedNetwork } from './fixedNetwork.ts';

export const ring = defineTopology({
  id: 'ring',
  name: msg('Ring'),
  summary: msg('Each hears two fixed neighbours, so news travels slowly. Also called lbest.'),
  connect: ({ size }) => fixedNetwork(size, 2, (i) => [(i + size - 1) % size, (i + 1) % size]),
});
