// Plays back the positions of another program. The lab works out f and the bests as they go by.

import { defineAlgorithm } from '../../core/algorithm.ts';
import { because } from '../../core/settings/part.ts';
import { msg } from '../../locales/message.ts';
import { coefficientSettings } from '../algorithms/coefficients.ts';
import { BASIC_EQUATION } from '../algorithms/terms.ts';
import { extras } from '../extras.ts';
import { data } from '../problems/discrete.ts';

export const recorded = defineAlgorithm({
  id: 'recorded',
  name: msg('A recording of your own code'),
  family: 'basic',
  // The coefficients move nothing. They are what the recording is checked against.
  settings: { data, ...coefficientSettings },
  without: because(
    msg('It must be left out with {part}, which plays as it was recorded.'),
    ...'particles maxIterations maxEvaluations target seed topology update walls vmax'.split(' '),
    ...'startLower startUpper startVelocity noise drift reevaluate'.split(' '),
  ),
  equation: BASIC_EQUATION,
  terms: [],
  playback: {
    settles: (given) => extras().settledByRecording(given),
    start: (settings) => extras().recordedStart(settings),
  },
  rules: (swarm, settings) => extras().recordedMoves(swarm, settings),
});
