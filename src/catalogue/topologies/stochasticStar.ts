// The communication rule of Evolutionary PSO (Miranda and others), applied to the basic social term.

import { msg } from '../../locales/message.ts';
import { setting } from '../../core/settings/declaration.ts';
import { real } from '../../core/settings/valueTypes.ts';
import { defineTopology } from '../../core/topology.ts';
import { global } from './global.ts';

export const stochasticStar = defineTopology({
  id: 'stochastic-star',
  name: msg('Stochastic star'),
  summary: msg(
    'Everyone hears everyone, but each coordinate of the news gets through only by chance.',
  ),
  settings: {
    starAudibility: setting({
      label: msg('Chance of hearing'),
      symbol: 'P',
      help: msg('How likely each coordinate of g is to pull on a move.'),
      type: real(0, 1),
      default: 0.5,
      live: true,
      slider: { min: 0, max: 1, step: 0.01 },
    }),
  },
  hasLinkProbability: true,
  connect: (swarm, { starAudibility }) => ({
    ...global.connect(swarm, {}, undefined),
    linkProbability: starAudibility,
  }),
});
