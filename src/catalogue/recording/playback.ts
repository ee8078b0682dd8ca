import type { Playback, Rules } from '../../core/algorithm.ts';
import { rowOf } from '../../core/population.ts';
import type { Swarm } from '../../core/Swarm.ts';
import { recordingIn, type RecordingSettings } from './readRecording.ts';
import { isPlace, lastIteration, positionIn } from './recording.ts';

export const settledByRecording: Playback['settles'] = (given) => {
  const recording = recordingIn(given);
  return {
    dimensions: recording.dimensions,
    particles: recording.particles,
    maxIterations: lastIteration(recording),
    walls: 'none',
    update: 'sync',
    startVelocity: 'zero',
  };
};

export const recordedStart: Playback['start'] = (settings) => {
  const recording = recordingIn(settings);
  const start = new Float64Array(recording.particles * recording.dimensions);
  for (let i = 0; i < recording.particles; i++)
    start.set(positionIn(recording, i), i * recording.dimensions);
  return start;
};

/** A particle that the program lost to nan or inf stays where it was last seen. */
export function recordedMoves(swarm: Swarm, settings: RecordingSettings): Rules {
  const recording = recordingIn(settings);
  const { state } = swarm;
  return {
    steer(particle) {
      const position = positionIn(recording, state.iteration * recording.particles + particle);
      for (let d = 0; swarm.trace && d < position.length; d++) swarm.trace.push({});
      return {
        position: position.every(isPlace) ? position : rowOf(swarm, state.position, particle),
      };
    },
  };
}
