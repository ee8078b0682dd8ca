import { changedSettings } from '../scene/settings/resolve.ts';
import type { LabReport } from './hostTypes.ts';
import type { Lab } from '../lab/Lab.ts';

export type LabEventName = 'change' | 'iteration' | 'play' | 'pause' | 'finish';

export function reportOf({ run: { engine }, store }: Lab): LabReport {
  const { iteration, evaluations } = engine.state;
  const { playing } = store.getState();
  return {
    iteration,
    evaluations,
    best: engine.best(),
    playing,
    finished: engine.finished() !== null,
    settings: engine.settings,
  };
}

/** `iteration` comes at most ten times a second while playing. Returns the function that stops it. */
export function watchEvents(
  lab: Lab,
  emit: (name: LabEventName, report: LabReport) => void,
): () => void {
  return lab.store.subscribe((now, before) => {
    const names: (LabEventName | false)[] = [
      Object.keys(changedSettings(before.settings, now.settings)).length > 0 && 'change',
      now.readout.iteration !== before.readout.iteration && 'iteration',
      now.playing !== before.playing && (now.playing ? 'play' : 'pause'),
      now.readout.isFinished && !before.readout.isFinished && 'finish',
    ];
    for (const name of names) if (name) emit(name, reportOf(lab));
  });
}
