import { listOf } from '../../locales/listOf.ts';
import { type Message, msg } from '../../locales/message.ts';
import type { CSSProperties, ReactNode } from 'react';
import type { Change } from '../../scene/timeline/record.ts';
import { engineSettings, type SettingKey } from '../../scene/settings/all.ts';
import { playbackOf } from '../../scene/settings/resolve.ts';
import { formatSetting } from '../../scene/link/settingText.ts';
import { useLab, useLabState, useTranslate } from '../context.ts';
import { Button } from '../controls/Button.tsx';
import { Slider } from '../controls/Slider.tsx';

const MAX_SPOKEN_CHANGES = 10;
const MARK_PLACES = 150;

function describe(change: Change): Message {
  if (!('settings' in change))
    return msg('particle {particle} moved', { particle: change.particle });
  return listOf(
    Object.entries(change.settings).map(([key, value]) =>
      msg('{setting} {value}', {
        setting: engineSettings[key as SettingKey].label,
        value: formatSetting(key, value),
      }),
    ),
  );
}

function roleOf(change: Change): string | undefined {
  if (!('settings' in change)) return undefined;
  return engineSettings[Object.keys(change.settings)[0] as SettingKey]?.role;
}

export function Timeline(): ReactNode {
  const t = useTranslate();
  const { player } = useLab();
  const iteration = useLabState((state) => state.seeking?.target ?? state.readout.iteration);
  const end = Math.max(
    useLabState((state) => state.readout.curves.end),
    // The end of a recording is known before it has been played.
    useLabState(({ settings }) => (playbackOf(settings) ? settings.maxIterations! : 0)),
    iteration,
  );
  const changes = useLabState((state) => state.readout.changes);
  const marks = new Map(
    changes.map((change) => [Math.round((MARK_PLACES * change.iteration) / (end || 1)), change]),
  );
  const here = changes
    .filter((change) => change.iteration === iteration)
    .slice(-MAX_SPOKEN_CHANGES)
    .map((change) => t(describe(change)));
  return (
    <div className="timeline">
      <Slider
        aria-label={t('Timeline')}
        aria-valuetext={[t('Iteration {iteration} of {end}', { iteration, end }), ...here].join(
          '. ',
        )}
        title={t('Drag to rewind. A change made in the past starts a new future.')}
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
          title={t('Iteration {iteration}: {change}', {
            iteration: change.iteration,
            change: describe(change),
          })}
          style={{ '--place': place / MARK_PLACES } as CSSProperties}
        />
      ))}
    </div>
  );
}

export function SeekProgress(): ReactNode {
  const t = useTranslate();
  const { player } = useLab();
  const seeking = useLabState((state) => state.seeking);
  const isStarted = useLabState(({ readout }) => readout.isStarted);
  if (!seeking && isStarted) return null;
  if (!seeking)
    return (
      <div className="seeking">
        <label>{t('The swarm has not been started.')}</label>
        <Button label={t('Start')} onClick={() => void player.seek(0)} />
      </div>
    );

  function cancel(): void {
    player.pause();
    player.cancelSeek();
  }

  return (
    <div className="seeking">
      <label>
        {isStarted
          ? t('Going to iteration {iteration, number}', { iteration: seeking.target })
          : t('Starting the swarm')}
        <progress value={seeking.share} />
      </label>
      <Button label={t('Cancel')} onClick={cancel} />
    </div>
  );
}
