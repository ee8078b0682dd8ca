import { global } from '../../catalogue/topologies/global.ts';
import { Engine } from '../../core/Engine.ts';
import { partsFor } from '../parts.ts';
import type { Settings } from '../settings/all.ts';

/**
 * What a page shows while a costly swarm is being started: the same landscape and settings, with
 * one particle that has not been evaluated. It must never be stepped.
 */
export function standInFor(settings: Settings): Engine<Settings> {
  const parts = partsFor(settings);
  const {
    start,
    startSize,
    playback: _,
    network,
    display,
    moveMarks,
    coefficients,
    ...algorithm
  } = parts.algorithm;
  const idle = Engine.start(
    {
      ...settings,
      startPositions: null,
      startVelocities: null,
      startBests: null,
      particles: 1,
      maxEvaluations: 0,
    },
    { ...parts, algorithm, topology: global },
  );
  if (parts.problem.kind === 'multi-objective') idle.state.archive = [];
  return Engine.restore({ ...idle.save(), settings });
}
