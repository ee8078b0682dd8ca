import { plainEnglish } from '../../locales/plainEnglish.ts';
import type { CSSProperties, ReactNode } from 'react';
import type { Change } from '../../scene/timeline/record.ts';
import { engineSettings, type SettingKey } from '../../scene/settings/all.ts';
import { formatCount } from '../../render/format.ts';
import { formatSetting } from '../../scene/link/settingText.ts';
import { useLab, useLabState } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { Slider } from '../controls/Slider.tsx';

const MARK_PLACES = 150;

function describe(change: Change): string {
  if (!('settings' in change)) return `particle ${change.particle} moved`;
  return Object.entries(change.settings)
    .map(
      ([key, value]) =>
        `${plainEnglish(engineSettings[key as SettingKey].label)} ${formatSetting(key, value)}`,
    )
    .join(', ');
}

function roleOf(change: Change): string | undefined {
  if (!('settings' in change)) return undefined;
  return engineSettings[Object.keys(change.settings)[0] as SettingKey]?.role;
}

export function Timeline(): ReactNode {
  const { player } = useLab();
  const iteration = useLabState((state) => state.seeking?.target ?? state.readout.iteration);
  const end = Math.max(
    useLabState((state) => state.readout.curves.end),
    iteration,
  );
  const changes = useLabState((state) => state.readout.changes);
  const marks = new Map(
    changes.map((change) => [Math.round((MARK_PLACES * change.iteration) / (end || 1)), change]),
  );
  const here = changes.filter((change) => change.iteration === iteration).map(describe);
  return (
    <div className="timeline">
      <Slider
        aria-label="Timeline"
        aria-valuetext={[`Iteration ${iteration} of ${end}`, ...here].join('. ')}
        title="Drag to rewind. A change made in the past starts a new future."
        min={0}
        max={end}
        value={iteration}
        onChange={(target) => {
          player.pause();
          void player.seek(target);
        }}
      />
      {[...marks].map(([place, change]) => (
        <i
          key={place}
          data-role={roleOf(change)}
          title={`Iteration ${change.iteration}: ${describe(change)}`}
          style={{ '--place': place / MARK_PLACES } as CSSProperties}
        />
      ))}
    </div>
  );
}

export function SeekProgress(): ReactNode {
  const { player } = useLab();
  const seeking = useLabState((state) => state.seeking);
  if (!seeking) return null;
  return (
    <div className="seeking">
      <label>
        Going to iteration {formatCount(seeking.target)}
        <progress value={seeking.share} />
      </label>
      <Button label="Cancel" onClick={() => player.cancelSeek()} />
    </div>
  );
}
